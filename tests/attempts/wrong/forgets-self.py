# A method is called as if it were a function.
# Must get: threw on 2 nodes
# Buggy line: 11
class Solution:
    def cloneGraph(self, node):
        return self.visit(node, {}) if node else None

    def visit(self, old, twins):
        if old not in twins:
            twins[old] = Node(old.val)
            twins[old].neighbors = [visit(other, twins) for other in old.neighbors]
        return twins[old]
