class Solution {
    private final Map<Integer, Node> built = new HashMap<>();
    private Node copy;

    public Node cloneGraph(Node node) {
        built.clear();
        return node == null ? null : duplicate(node);
    }

    private Node duplicate(Node source) {
        if (built.containsKey(source.val)) {
            return built.get(source.val);
        }
        copy = new Node(source.val);
        built.put(source.val, copy);
        for (Node adjacent : source.neighbors) {
            Node adjacentCopy = duplicate(adjacent);
            copy.neighbors.add(adjacentCopy);
        }
        return copy;
    }
}
