import collections


class Solution:
    def cloneGraph(self, node):
        if not node:
            return None

        slots = [None] * 101
        slots[node.val] = Node(node.val, [])
        waiting = collections.deque([node])

        while waiting:
            original = waiting.popleft()
            clone = slots[original.val]
            while original.neighbors:
                adjacent = original.neighbors.pop(0)
                if slots[adjacent.val] is None:
                    slots[adjacent.val] = Node(adjacent.val, [])
                    waiting.append(adjacent)
                clone.neighbors.append(slots[adjacent.val])

        return slots[node.val]
