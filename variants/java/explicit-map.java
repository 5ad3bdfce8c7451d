// Depth first, with the map as an argument, so that everything the recursion depends on shows in
// its signature.
// Time O(V + E). Space O(V), for the map and the call stack.
// The catch: computeIfAbsent cannot shorten it, as that records a copy only after the recursion
// has returned. And a long path overflows the stack.
import java.util.HashMap;
import java.util.Map;

class Solution {
    public Node cloneGraph(Node node) {
        return node == null ? null : copyNode(node, new HashMap<>());
    }

    private static Node copyNode(Node node, Map<Node, Node> copies) {
        Node known = copies.get(node);
        if (known != null) {
            return known;
        }

        Node copy = new Node(node.val);
        copies.put(node, copy);
        for (Node neighbor : node.neighbors) {
            copy.neighbors.add(copyNode(neighbor, copies));
        }
        return copy;
    }
}
