# Depth first, creating each copy before descending into it: the inner function returns nothing,
# and only fills in the neighbours of a copy that already exists.
# Time O(V + E). Space O(V), for the map and the call stack.
# The catch: copies are made in two places, and a long path still meets the recursion limit.
from typing import Optional


class Solution:
    def cloneGraph(self, node: Optional["Node"]) -> Optional["Node"]:
        if node is None:
            return None

        root = Node(node.val)
        copies = {node: root}

        def link(original: "Node", copy: "Node") -> None:
            for neighbor in original.neighbors:
                if neighbor in copies:
                    copy.neighbors.append(copies[neighbor])
                else:
                    created = Node(neighbor.val)
                    copies[neighbor] = created
                    copy.neighbors.append(created)
                    link(neighbor, created)

        link(node, root)
        return root
