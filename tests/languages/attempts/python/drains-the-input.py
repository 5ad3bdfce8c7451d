class Solution:
    def cloneGraph(self, node):
        if not node:
            return None
        copies = {}

        def visit(each):
            if each.val in copies:
                return copies[each.val]
            twin = copies[each.val] = Node(each.val)
            while each.neighbors:
                twin.neighbors.append(visit(each.neighbors.pop(0)))
            return twin

        return visit(node)
