# copy.copy is shallow.
# Must get: shared-node on 2 nodes
# Buggy line: 6
class Solution:
    def cloneGraph(self, node):
        return copy.copy(node)
