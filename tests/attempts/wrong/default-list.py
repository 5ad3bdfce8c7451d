# Every node gets the one default list.
# Must get: shared-list on 2 nodes
# Buggy line: 5
class Node:
    def __init__(self, val=0, neighbors=[]):
        self.val = val
        self.neighbors = neighbors


class Solution:
    def cloneGraph(self, node):
        twins = {}

        def visit(old):
            if old in twins:
                return twins[old]
            twin = Node(old.val)
            twins[old] = twin
            for other in old.neighbors:
                twin.neighbors.append(visit(other))
            return twin

        return visit(node) if node else None
