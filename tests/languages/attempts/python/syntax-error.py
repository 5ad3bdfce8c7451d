class Solution:
    def cloneGraph(self, node):
        twin = = node  # here
        return twin
