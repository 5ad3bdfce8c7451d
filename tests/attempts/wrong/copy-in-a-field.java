// The inner call overwrites the copy of the outer.
// Must get: wrong-neighbors on 2 nodes
// Buggy line: 7, 14
// Must say: in an inner call
class Solution {
    private final Map<Integer, Node> seen = new HashMap<>();
    private Node made;

    public Node cloneGraph(Node node) {
        return node == null ? null : copy(node);
    }

    private Node copy(Node node) {
        made = new Node(node.val);
        seen.put(node.val, made);
        node.neighbors.forEach(n -> {
            Node other = seen.get(n.val);
            if (other == null) {
                other = copy(n);
            }
            made.neighbors.add(other);
        });
        return made;
    }
}
