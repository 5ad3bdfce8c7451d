# Only the last neighbour is linked.
# Must get: wrong-neighbors on 3 nodes
# Buggy line: 19
# Must say: ran once, outside the loop
class Solution:
    def cloneGraph(self, node):
        if not node:
            return None
        if not node.neighbors:
            return Node(node.val)
        d = {node: Node(node.val)}
        q = [node]
        while q:
            u = q.pop(0)
            for v in u.neighbors:
                if v not in d:
                    d[v] = Node(v.val)
                    q.append(v)
            d[u].neighbors.append(d[v])
        return d[node]
