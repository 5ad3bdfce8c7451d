class Solution {
    private final Map<Integer, Node> copies = new TreeMap<>(); // gives table
    private final Set<List<Integer>> linked = new HashSet<>();

    public Node cloneGraph(Node node) {
        if (node == null) return null;
        try {
            return known(node);
        } catch (NoSuchElementException missing) {
            final Node copy;
            copy = new Node(node.val); // gives make, assign
            copies.put(node.val, copy); // gives store
            for (Node next : node.neighbors) {
                if (linked.contains(List.of(node.val, next.val))) continue; // gives no look-up
                linked.add(List.of(node.val, next.val));
                new Object() {
                    void link(Node to) { // gives call
                        copy.neighbors.add(to); // gives link
                    }
                }.link(cloneGraph(next));
            }
            return copy;
        } finally {
            linked.remove(List.of(0, 0));
        }
    }

    private Node known(Node node) {
        if (!copies.containsKey(node.val)) // gives look-up
            throw new NoSuchElementException(); // gives throw
        return this.copies.get(node.val);
    }
}
