class Solution {
    private final Map<Integer, Node> copies = new HashMap<>();

    public Node cloneGraph(Node node) {
        if (node == null) return null;
        if (copies.containsKey(node.val)) return copies.get(node.val);
        Node copy = new Node(node.val);
        copies.put(node.val, copy);
        while (!node.neighbors.isEmpty()) copy.neighbors.add(cloneGraph(node.neighbors.remove(0)));
        return copy;
    }
}
