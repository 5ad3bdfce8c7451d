# The copy's list is always empty at that point.
# Must get: wrong-neighbors on 2 nodes
# Buggy line: 15
class Solution:
    def __init__(self):
        self.visited = {}

    def cloneGraph(self, node):
        if not node:
            return node
        if node in self.visited:
            return self.visited[node]
        clone = Node(node.val, [])
        self.visited[node] = clone
        if clone.neighbors:
            clone.neighbors = [self.cloneGraph(n) for n in node.neighbors]
        return clone
