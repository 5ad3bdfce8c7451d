// Depth first, creating each copy before descending into it: the helper returns nothing, and only
// fills in the neighbours of a copy that already exists.
// Time O(V + E). Space O(V), for the map and the call stack.
// The catch: copies are made in two places, and a long path still overflows the stack.
import java.util.HashMap;
import java.util.Map;

class Solution {
    public Node cloneGraph(Node node) {
        if (node == null) {
            return null;
        }

        Node root = new Node(node.val);
        Map<Node, Node> copies = new HashMap<>();
        copies.put(node, root);
        link(node, root, copies);
        return root;
    }

    private static void link(Node original, Node copy, Map<Node, Node> copies) {
        for (Node neighbor : original.neighbors) {
            Node known = copies.get(neighbor);
            if (known != null) {
                copy.neighbors.add(known);
            } else {
                Node created = new Node(neighbor.val);
                copies.put(neighbor, created);
                copy.neighbors.add(created);
                link(neighbor, created, copies);
            }
        }
    }
}
