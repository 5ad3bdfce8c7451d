class Solution:
    def cloneGraph(self, node):
        def visit(each, depth):
            others = each.neighbors if depth < 2 else []
            return Node(each.val, [visit(other, depth + 1) for other in others])

        return node and visit(node, 0)
