# The second pass leaves out the last node.
# Must get: wrong-neighbors on 2 nodes
# Buggy line: 20
# Must say: ended without reading the list of node 2
class Solution:
    def cloneGraph(self, node):
        if not node:
            return None
        originals = {}

        def gather(n):
            originals[n.val] = n
            for x in n.neighbors:
                if x.val not in originals:
                    gather(x)

        gather(node)
        total = len(originals)
        copies = [Node(i) for i in range(total + 1)]
        for i in range(1, total):
            copies[i].neighbors = [copies[x.val] for x in originals[i].neighbors]
        return copies[1]
