# The first node is queued in place of the neighbour.
# Must get: wrong-neighbors on 2 nodes
# Buggy line: 16
# Must say: put node 1 in pending, when the neighbour was node 2
class Solution:
    def cloneGraph(self, node):
        if node is None:
            return None
        made = {node.val: Node(node.val)}
        pending = deque([node])
        while pending:
            cur = pending.popleft()
            for nb in cur.neighbors:
                if nb.val not in made:
                    made[nb.val] = Node(nb.val)
                    pending.append(node)
                made[cur.val].neighbors.append(made[nb.val])
        return made[node.val]
