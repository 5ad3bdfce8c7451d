# The start is not marked, so a later level has it again.
# Must get: wrong-neighbors on 2 nodes
# Buggy line: 15
# Must say: no entry for 1
class Solution:
    def cloneGraph(self, node: Optional['Node']) -> Optional['Node']:
        if not node:
            return None

        made = {}

        def get(v):
            return made.setdefault(v, Node(v))

        seen = set()
        layer = [node]
        while layer:
            nxt = []
            for a in layer:
                for b in a.neighbors:
                    get(a.val).neighbors.append(get(b.val))
                    if b.val not in seen:
                        seen.add(b.val)
                        nxt.append(b)
            layer = nxt
        return get(node.val)
