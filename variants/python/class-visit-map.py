# Depth first, as a class: the map from originals to copies is an attribute of the instance.
# Time O(V + E). Space O(V), for the map and the call stack.
# The catch: the map is never cleared, so a second call on the same instance hands back the
# first call's copy. And like all recursion, it meets the recursion limit on a long path.
from typing import Optional


class Solution:
    def __init__(self) -> None:
        self.visited: dict["Node", "Node"] = {}

    def cloneGraph(self, node: Optional["Node"]) -> Optional["Node"]:
        if node is None:
            return None
        return self.copy_of(node)

    def copy_of(self, original: "Node") -> "Node":
        if original in self.visited:
            return self.visited[original]

        copy = Node(original.val)
        self.visited[original] = copy
        copy.neighbors = [self.copy_of(neighbor) for neighbor in original.neighbors]
        return copy
