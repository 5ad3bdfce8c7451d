# The return is indented into the loop.
# Must get: wrong-neighbors on 2 nodes
# Buggy line: 17
class Solution:
    def cloneGraph(self, node):
        if not node:
            return None
        twins = {node: Node(node.val)}
        waiting = deque([node])
        while waiting:
            old = waiting.popleft()
            for other in old.neighbors:
                if other not in twins:
                    twins[other] = Node(other.val)
                    waiting.append(other)
                twins[old].neighbors.append(twins[other])
            return twins[node]
