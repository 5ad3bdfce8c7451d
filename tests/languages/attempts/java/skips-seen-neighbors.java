class Solution {
    private final Map<Integer, Node> copies = new HashMap<>();

    public Node cloneGraph(Node node) {
        if (node == null) return null;
        Node copy = new Node(node.val);
        copies.put(node.val, copy);
        for (Node next : node.neighbors) {
            if (!copies.containsKey(next.val)) copy.neighbors.add(cloneGraph(next));
        }
        return copy;
    }
}
