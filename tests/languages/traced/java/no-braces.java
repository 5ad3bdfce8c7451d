class Solution {
    record Pair(Node node, Node copy) {}

    public Node cloneGraph(Node node) {
        if (node == null) return null;
        Node[] copies = new Node[101]; // gives table
        Deque<Pair> stack = new ArrayDeque<>();
        stack.push(new Pair(node, copies[node.val] = new Node(node.val))); // gives make, store
        Pair top;
        rounds:
        do
            if ((top = stack.poll()) == null) // gives remove
                break rounds; // gives line
            else
                for (int i = 0, size = top.node().neighbors.size(); i < size; i++) // gives read, assign
                    top.copy().neighbors.add(copyOf(top.node().neighbors.get(i), copies, stack)); // gives link
        while (true);
        return copies[node.val]; // gives look-up
    }

    private static Node copyOf(Node node, Node[] copies, Deque<Pair> stack) {
        return switch (copies[node.val] == null ? 0 : 1) {
            case 0 -> {
                copies[node.val] = new Node(node.val); // gives make, store
                stack.push(new Pair(node, copies[node.val]));
                yield copies[node.val];
            }
            default -> copies[node.val];
        };
    }
}
