class Solution:
    def cloneGraph(self, node):
        if not node:
            return None
        copies = {node: Node(node.val)}
        queue = deque([node])
        while queue:
            each = queue.popleft()
            for other in each.neighbors:
                if other not in copies:
                    copies[other] = Node(other.val)
                    queue.append(other)
                copies[each].neighbors.append(copies[other])
        return copies[node]
