class Solution:
    def cloneGraph(self, node):
        while True:
            print("x", end="")
