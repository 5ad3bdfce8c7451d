// Depth first, with a closure: each call makes its own map, and a local class fills it.
// A copy is recorded before its neighbours are visited, which is what ends a cycle.
// Time O(V + E). Space O(V), for the map and the call stack.
// The catch: a lambda cannot call itself, hence the class. And a long path overflows the stack.
import java.util.HashMap;
import java.util.Map;

class Solution {
    public Node cloneGraph(Node node) {
        Map<Node, Node> copies = new HashMap<>();

        class Copier {
            Node copyOf(Node original) {
                Node known = copies.get(original);
                if (known != null) {
                    return known;
                }

                Node copy = new Node(original.val);
                copies.put(original, copy);
                for (Node neighbor : original.neighbors) {
                    copy.neighbors.add(copyOf(neighbor));
                }
                return copy;
            }
        }

        return node == null ? null : new Copier().copyOf(node);
    }
}
