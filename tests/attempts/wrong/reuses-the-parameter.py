# The walk overwrites the node that was given.
# Must get: wrong-start on 2 nodes
# Buggy line: 11
class Solution:
    def cloneGraph(self, node):
        if node is None:
            return None
        m = {node: Node(node.val)}
        q = [node]
        while q:
            node = q.pop()
            for nb in node.neighbors:
                if nb not in m:
                    m[nb] = Node(nb.val)
                    q.append(nb)
                m[node].neighbors.append(m[nb])
        return m[node]
