class Solution:
    def cloneGraph(self, node: 'Node') -> 'Node':
        if not node:
            return node

        mapping = {node: Node(node.val)}
        frontier = [node]

        while frontier:
            upcoming = []
            for u in frontier:
                for v in u.neighbors:
                    if v not in mapping:
                        mapping[v] = Node(v.val)
                        upcoming.append(v)
                mapping[u].neighbors.append(mapping[v])
            frontier = upcoming

        return mapping[node]
