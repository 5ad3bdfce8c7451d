# The queue is taken for the set of seen nodes.
# Must get: timeout|out-of-memory on 2 nodes
# Buggy line: 13
class Solution:
    def cloneGraph(self, node):
        if not node:
            return None
        m = {node: Node(node.val)}
        q = [node]
        while q:
            c = q.pop()
            for n in c.neighbors:
                if n not in q:
                    m[n] = Node(n.val)
                    q.append(n)
                m[c].neighbors.append(m[n])
        return m[node]
