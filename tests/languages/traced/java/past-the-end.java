class Solution {
    private final Node[] copies = new Node[3]; // gives table

    public Node cloneGraph(Node node) {
        Node copy = new Node(node.val);
        copies[node.val] = copy; // gives look-up, throw
        for (Node next : node.neighbors) {
            if (next.val > node.val) copy.neighbors.add(cloneGraph(next)); // gives throw
        }
        return copy;
    }
}
