# Only the first node is dealt with.
# Must get: wrong-neighbors on 2 nodes
# Buggy line: 10
class Solution:
    def cloneGraph(self, node):
        if not node:
            return None
        clones = {node.val: Node(node.val)}
        q = deque([node])
        if q:
            cur = q.popleft()
            for nb in cur.neighbors:
                if nb.val not in clones:
                    clones[nb.val] = Node(nb.val)
                    q.append(nb)
                clones[cur.val].neighbors.append(clones[nb.val])
        return clones[node.val]
