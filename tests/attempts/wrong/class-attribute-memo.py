# Every instance shares the dict.
# Must get: state-leak on 2 nodes
# Buggy line: 5
class Solution:
    twins = {}

    def cloneGraph(self, node):
        if not node:
            return None
        if node.val not in self.twins:
            self.twins[node.val] = twin = Node(node.val)
            twin.neighbors = [self.cloneGraph(other) for other in node.neighbors]
        return self.twins[node.val]
