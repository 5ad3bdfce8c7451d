# The set is filled with values and asked for nodes.
# Must get: timeout|out-of-memory on 2 nodes
# Buggy line: 15
class Solution:
    def cloneGraph(self, node):
        if node is None:
            return None
        table = {node: Node(node.val)}
        todo = deque([node])
        done = set()
        while todo:
            u = todo.popleft()
            if u in done:
                continue
            done.add(u.val)
            for v in u.neighbors:
                if v not in table:
                    table[v] = Node(v.val)
                table[u].neighbors.append(table[v])
                todo.append(v)
        return table[node]
