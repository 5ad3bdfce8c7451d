class Node {
    final int val;
    final List<Node> neighbors;

    Node(int val) { // gives no call
        this.val = val;
        neighbors = new ArrayList<>();
    }

    Node(Node original, Map<Node, Node> copies) { // gives call, no table
        this(original.val);
        copies.put(original, this); // gives make, store
        for (Node next : original.neighbors) { // gives read
            neighbors.add(copies.containsKey(next) ? copies.get(next) : new Node(next, copies)); // gives link
        }
    }
}

class Solution {
    public Node cloneGraph(Node node) {
        return node == null ? null : new Node(node, new HashMap<>()); // gives table
    }
}
