// Depth first, as a class: the map from originals to copies is a field of the instance.
// Time O(V + E). Space O(V), for the map and the call stack.
// The catch: the map is never cleared, so a second call on the same instance hands back the
// first call's copy. And like all recursion, it overflows the stack on a long path.
import java.util.HashMap;
import java.util.Map;

class Solution {
    private final Map<Node, Node> visited = new HashMap<>();

    public Node cloneGraph(Node node) {
        if (node == null) {
            return null;
        }

        Node known = visited.get(node);
        if (known != null) {
            return known;
        }

        Node copy = new Node(node.val);
        visited.put(node, copy);
        for (Node neighbor : node.neighbors) {
            copy.neighbors.add(cloneGraph(neighbor));
        }
        return copy;
    }
}
