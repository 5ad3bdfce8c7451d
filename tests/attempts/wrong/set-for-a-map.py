# A set can say that a node was seen, but not what its copy is.
# Must get: duplicate-node on 2 nodes
# Buggy line: 14
# Must say: returned a second copy of node 1, after
class Solution:
    def cloneGraph(self, node):
        if not node:
            return None
        seen = set()

        def walk(cur):
            fresh = Node(cur.val)
            if cur.val in seen:
                return fresh
            seen.add(cur.val)
            for nxt in cur.neighbors:
                fresh.neighbors.append(walk(nxt))
            return fresh

        return walk(node)
