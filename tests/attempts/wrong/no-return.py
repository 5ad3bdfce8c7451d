# The walk does not return its copy.
# Must get: not-a-node on 1 node
# Buggy line: 13
class Solution:
    def cloneGraph(self, node):
        twins = {}

        def visit(old):
            if old in twins:
                return twins[old]
            twin = Node(old.val)
            twins[old] = twin
            twin.neighbors = [visit(other) for other in old.neighbors]

        return visit(node) if node else None
