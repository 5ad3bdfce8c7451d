# Depth first, with the map as an argument, so that everything the recursion depends on shows in
# its signature.
# Time O(V + E). Space O(V), for the map and the call stack.
# The catch: a default of `copies={}` would be one map shared by every call, so the caller makes
# it. And a long path meets the recursion limit.
from typing import Optional


class Solution:
    def cloneGraph(self, node: Optional["Node"]) -> Optional["Node"]:
        if node is None:
            return None
        return copy_node(node, {})


def copy_node(node: "Node", copies: dict["Node", "Node"]) -> "Node":
    if node in copies:
        return copies[node]

    copy = Node(node.val)
    copies[node] = copy
    for neighbor in node.neighbors:
        copy.neighbors.append(copy_node(neighbor, copies))
    return copy
