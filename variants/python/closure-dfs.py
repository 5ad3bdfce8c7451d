# Depth first, with a closure: each call makes its own map, and an inner function fills it.
# A copy is recorded before its neighbours are visited, which is what ends a cycle.
# Time O(V + E). Space O(V), for the map and the call stack.
# The catch: it recurses once for each node of a path, and Python allows 1,000 calls by default.
from typing import Optional


class Solution:
    def cloneGraph(self, node: Optional["Node"]) -> Optional["Node"]:
        copies: dict["Node", "Node"] = {}

        def copy_of(original: "Node") -> "Node":
            if original in copies:
                return copies[original]

            copy = Node(original.val)
            copies[original] = copy
            for neighbor in original.neighbors:
                copy.neighbors.append(copy_of(neighbor))
            return copy

        return None if node is None else copy_of(node)
