class Solution:
    def cloneGraph(self, node: 'Node') -> 'Node':
        if node is None:
            return None
        self.copies = {}
        self.explore(node, None)
        return self.copies[node.val]

    def explore(self, current, parent):
        duplicate = Node(current.val)
        self.copies[current.val] = duplicate

        for neighbour in current.neighbors:
            if neighbour is parent:
                continue
            if neighbour.val not in self.copies:
                self.explore(neighbour, current)
            duplicate.neighbors.append(self.copies[neighbour.val])
