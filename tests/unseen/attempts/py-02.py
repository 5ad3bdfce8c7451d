from collections import deque


class Solution:
    def cloneGraph(self, node):
        if not node:
            return None

        clones = {node.val: Node(node.val)}
        q = deque([node])
        while q:
            cur = q.popleft()
            for nb in cur.neighbors:
                if nb not in clones:
                    clones[nb.val] = Node(nb.val)
                    q.append(nb)
                clones[cur.val].neighbors.append(clones[nb.val])

        return clones[node.val]
