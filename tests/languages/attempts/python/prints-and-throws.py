class Solution:
    def cloneGraph(self, node):
        if not node:
            return None
        print("at node", node.val)
        raise ValueError("lost")  # here
