// Breadth first: a node is copied when it is first seen, and linked when its turn in the queue
// comes. Nothing recurses, so no path is too long.
// Time O(V + E). Space O(V), for the map and the queue.
// The catch: a node must enter the map as it is queued. Any later, and it can be queued twice.
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;

class Solution {
    public Node cloneGraph(Node node) {
        if (node == null) {
            return null;
        }

        Map<Node, Node> copies = new HashMap<>();
        Queue<Node> queue = new ArrayDeque<>();
        copies.put(node, new Node(node.val));
        queue.add(node);

        while (!queue.isEmpty()) {
            Node original = queue.remove();
            Node copy = copies.get(original);
            for (Node neighbor : original.neighbors) {
                if (!copies.containsKey(neighbor)) {
                    copies.put(neighbor, new Node(neighbor.val));
                    queue.add(neighbor);
                }
                copy.neighbors.add(copies.get(neighbor));
            }
        }

        return copies.get(node);
    }
}
