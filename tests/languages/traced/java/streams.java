import java.util.function.*;
import java.util.stream.*;

class Solution {
    public Node cloneGraph(Node node) {
        if (node == null) return null;
        var copies = new IdentityHashMap<Node, Node>(); // gives table
        Function<Node, Node> twin = each ->
            copies.computeIfAbsent(each, key -> new Node(key.val)); // gives look-up, make, store
        Set<Node> seen = new LinkedHashSet<>();
        collect(node, seen);
        seen.forEach(each -> { // gives call
            twin.apply(each).neighbors = // gives list
                each.neighbors.stream().map(twin).collect(Collectors.toList());
        });
        return Optional.of(node).map(copies::get).orElseThrow(); // gives return
    }

    private void collect(Node node, Set<Node> seen) {
        if (seen.add(node)) // gives look-up, store
            node.neighbors.forEach(next -> collect(next, seen)); // gives read, call
    }
}
