# The neighbour is filled into the wrong copy.
# Must get: wrong-neighbors on 2 nodes
# Buggy line: 17
class Solution:
    def cloneGraph(self, node):
        if not node:
            return None
        root = Node(node.val)
        made = {node.val: root}
        self.fill(node, root, made)
        return root

    def fill(self, old, new, made):
        for nb in old.neighbors:
            if nb.val not in made:
                made[nb.val] = Node(nb.val)
                self.fill(nb, new, made)
            new.neighbors.append(made[nb.val])
