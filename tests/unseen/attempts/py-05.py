class Solution(object):
    def cloneGraph(self, node):
        """
        :type node: Node
        :rtype: Node
        """
        if node is None:
            return None

        edges = {}
        stack = [node]
        while len(stack) > 0:
            item = stack.pop()
            if item.val in edges:
                continue
            edges[item.val] = [x.val for x in item.neighbors]
            stack.extend(item.neighbors)

        total = len(edges)
        made = {v: Node(v) for v in edges}
        for v in range(1, total):
            for w in edges[v]:
                made[v].neighbors.append(made[w])

        return made[node.val]
