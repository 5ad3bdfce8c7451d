class Solution {
    private final Map<Integer, Node> copies = new HashMap<>();

    public Node cloneGraph(Node node) {
        if (copies.containsKey(node.val)) return copies.get(node.val); // here
        Node copy = new Node(node.val);
        copies.put(node.val, copy);
        for (Node next : node.neighbors) copy.neighbors.add(cloneGraph(next));
        return copy;
    }
}
