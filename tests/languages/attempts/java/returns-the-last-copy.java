class Solution {
    private final Map<Integer, Node> copies = new HashMap<>();

    public Node cloneGraph(Node node) {
        if (node == null) return null;
        visit(node);
        return copies.get(copies.size());
    }

    private Node visit(Node node) {
        if (copies.containsKey(node.val)) return copies.get(node.val);
        Node copy = new Node(node.val);
        copies.put(node.val, copy);
        for (Node next : node.neighbors) copy.neighbors.add(visit(next));
        return copy;
    }
}
