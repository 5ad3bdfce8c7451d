class Solution:
    def cloneGraph(self, node: 'Node') -> 'Node':
        if node is None:
            return None

        twin = {node: Node(node.val)}
        todo = [node]
        while todo:
            node = todo.pop()
            for other in node.neighbors:
                if other not in twin:
                    twin[other] = Node(other.val)
                    todo.append(other)
                twin[node].neighbors.append(twin[other])

        return twin[node]
