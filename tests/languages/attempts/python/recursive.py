class Solution:
    def cloneGraph(self, node):
        if not node:
            return None
        copies = {}

        def visit(each):
            if each.val in copies:
                return copies[each.val]
            twin = copies[each.val] = Node(each.val)
            for other in each.neighbors:
                twin.neighbors.append(visit(other))
            return twin

        return visit(node)
