class Solution:
    def cloneGraph(self, node):
        if not node: return None
        seen, st = {node}, [node]
        while st:
            new = [x for x in st.pop().neighbors if x not in seen]
            seen.update(new)
            st.append(new)
        m = {x: Node(x.val) for x in seen}
        for x, c in m.items():
            c.neighbors = [m[y] for y in x.neighbors]
        return m[node]
