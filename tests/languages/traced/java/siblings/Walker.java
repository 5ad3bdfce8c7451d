import java.util.*;

class Walker {
    private final Map<Node, Node> known = new HashMap<>();

    Node walk(Node at) { // gives call
        if (!known.containsKey(at)) { // gives look-up
            known.put(at, new Node(at.val)); // gives make, store
            for (Node next : at.neighbors) known.get(at).neighbors.add(walk(next)); // gives link
        }
        return known.get(at);
    }
}
