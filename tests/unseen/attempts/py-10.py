class Solution:
    def cloneGraph(self, node: 'Node') -> 'Node':
        if not node:
            return []

        cache = dict()

        def make(n):
            fresh = cache[n.val] = Node(n.val)
            fresh.neighbors = [
                cache.get(k.val) or make(k)
                for k in n.neighbors
            ]
            return fresh

        return make(node)
