# The key is the value in one place and the node in another.
# Must get: stack-overflow on 2 nodes
# Buggy line: 12
class Solution:
    def cloneGraph(self, node):
        twins = {}

        def visit(old):
            if old in twins:
                return twins[old]
            twin = Node(old.val)
            twins[old.val] = twin
            for other in old.neighbors:
                twin.neighbors.append(visit(other))
            return twin

        return visit(node) if node else None
