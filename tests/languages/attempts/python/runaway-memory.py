class Solution:
    def cloneGraph(self, node):
        kept = []
        while True:
            kept.append([1] * 100_000)
