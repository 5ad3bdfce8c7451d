# The copy is made with the original's list.
# Must get: shared-node on 2 nodes
# Buggy line: 11
class Solution:
    def cloneGraph(self, node):
        twins = {}

        def visit(old):
            if old in twins:
                return twins[old]
            twin = Node(old.val, old.neighbors)
            twins[old] = twin
            for other in old.neighbors:
                visit(other)
            return twin

        return visit(node) if node else None
