# Breadth first: a node is copied when it is first seen, and linked when its turn in the queue
# comes. Nothing recurses, so no path is too long.
# Time O(V + E). Space O(V), for the map and the queue.
# The catch: list.pop(0) moves every item, so the queue is a deque.
from collections import deque
from typing import Optional


class Solution:
    def cloneGraph(self, node: Optional["Node"]) -> Optional["Node"]:
        if node is None:
            return None

        copies = {node: Node(node.val)}
        queue = deque([node])

        while queue:
            original = queue.popleft()
            copy = copies[original]
            for neighbor in original.neighbors:
                if neighbor not in copies:
                    copies[neighbor] = Node(neighbor.val)
                    queue.append(neighbor)
                copy.neighbors.append(copies[neighbor])

        return copies[node]
