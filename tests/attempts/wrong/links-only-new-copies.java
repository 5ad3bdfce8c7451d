// A neighbour that is found gets no link.
// Must get: wrong-neighbors on 2 nodes
// Buggy line: 19
// Must say: did not run for node 1
class Solution {
    private final Map<Integer, Node> seen = new HashMap<>();

    public Node cloneGraph(Node node) {
        return node == null ? null : copy(node);
    }

    private Node copy(Node node) {
        Node made = new Node(node.val);
        seen.put(node.val, made);
        node.neighbors.forEach(n -> {
            Node other = seen.get(n.val);
            if (other == null) {
                other = copy(n);
                made.neighbors.add(other);
            }
        });
        return made;
    }
}
