# The default is made once, for all calls.
# Must get: state-leak on 2 nodes
# Buggy line: 5
class Solution:
    def cloneGraph(self, node, twins={}):
        if not node:
            return None
        if node.val not in twins:
            twins[node.val] = twin = Node(node.val)
            twin.neighbors = [self.cloneGraph(other) for other in node.neighbors]
        return twins[node.val]
