class Solution {
    public Node cloneGraph(Node node) {
        return node == null ? null : visit(node, 0);
    }

    private Node visit(Node node, int depth) {
        Node copy = new Node(node.val);
        if (depth == 2) return copy;
        for (Node next : node.neighbors) copy.neighbors.add(visit(next, depth + 1));
        return copy;
    }
}
