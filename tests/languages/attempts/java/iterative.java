class Solution {
    public Node cloneGraph(Node node) {
        if (node == null) return null;
        Map<Node, Node> copies = new HashMap<>(Map.of(node, new Node(node.val)));
        Deque<Node> queue = new ArrayDeque<>(List.of(node));
        while (!queue.isEmpty()) {
            Node each = queue.remove();
            for (Node next : each.neighbors) {
                if (!copies.containsKey(next)) {
                    copies.put(next, new Node(next.val));
                    queue.add(next);
                }
                copies.get(each).neighbors.add(copies.get(next));
            }
        }
        return copies.get(node);
    }
}
