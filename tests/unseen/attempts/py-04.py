class Solution:
    def cloneGraph(self, node):
        if not node:
            return None
        return self.replicate(node)

    def replicate(self, vertex, memo={}):
        if vertex.val not in memo:
            memo[vertex.val] = Node(vertex.val)
            memo[vertex.val].neighbors = [self.replicate(v, memo) for v in vertex.neighbors]
        return memo[vertex.val]
