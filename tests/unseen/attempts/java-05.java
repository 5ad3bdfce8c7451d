import java.util.stream.Collectors;

class Solution {
    public Node cloneGraph(Node node) {
        if (node == null) return null;
        Set<Node> all = new LinkedHashSet<>();
        gather(node, all);

        Map<Integer, Node> fresh = all.stream()
            .collect(Collectors.toMap(n -> n.val, n -> new Node(n.val)));

        all.forEach(n -> fresh.get(n.val).neighbors.addAll(
            n.neighbors.stream()
                .map(m -> new Node(m.val))
                .collect(Collectors.toList())));

        return fresh.get(node.val);
    }

    private void gather(Node n, Set<Node> all) {
        if (all.add(n)) n.neighbors.forEach(m -> gather(m, all));
    }
}
