# The queue gets a value, not a node.
# Must get: threw on 2 nodes
# Buggy line: 15
class Solution:
    def cloneGraph(self, node):
        if not node:
            return None
        clones = {node.val: Node(node.val)}
        q = deque([node])
        while q:
            cur = q.popleft()
            for nb in cur.neighbors:
                if nb.val not in clones:
                    clones[nb.val] = Node(nb.val)
                    q.append(nb.val)
                clones[cur.val].neighbors.append(clones[nb.val])
        return clones[node.val]
