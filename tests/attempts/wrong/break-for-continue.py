# A seen neighbour ends the whole list.
# Must get: wrong-neighbors on 3 nodes
# Buggy line: 15
class Solution:
    def cloneGraph(self, node):
        if node is None:
            return None
        m = {node: Node(node.val)}
        q = [node]
        while q:
            cur = q.pop()
            for nb in cur.neighbors:
                if nb in m:
                    m[cur].neighbors.append(m[nb])
                    break
                m[nb] = Node(nb.val)
                q.append(nb)
                m[cur].neighbors.append(m[nb])
        return m[node]
