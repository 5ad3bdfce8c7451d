// One list is made, before the loop, for all the copies.
// Must get: shared-list on 2 nodes
// Buggy line: 10
// Must say: the very list
class Solution {
    public Node cloneGraph(Node node) {
        if (node == null) return null;
        Map<Node, Node> map = new LinkedHashMap<>();
        collect(node, map);
        List<Node> list = new ArrayList<>();
        for (Map.Entry<Node, Node> e : map.entrySet()) {
            for (Node nb : e.getKey().neighbors) {
                list.add(map.get(nb));
            }
            e.getValue().neighbors = list;
        }
        return map.get(node);
    }

    private void collect(Node n, Map<Node, Node> map) {
        if (map.containsKey(n)) return;
        map.put(n, new Node(n.val));
        for (Node nb : n.neighbors) {
            collect(nb, map);
        }
    }
}
