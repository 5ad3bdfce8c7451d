// The copy is stored only when its neighbours are done.
// Must get: stack-overflow on 2 nodes
// Buggy line: 19
// Must say: had not yet run
class Solution {
    private Map<Node, Node> visited = new HashMap<>();

    public Node cloneGraph(Node node) {
        if (node == null) {
            return null;
        }
        if (visited.containsKey(node)) {
            return visited.get(node);
        }
        Node clone = new Node(node.val, new ArrayList<>());
        for (Node neighbor : node.neighbors) {
            clone.neighbors.add(cloneGraph(neighbor));
        }
        visited.put(node, clone);
        return clone;
    }
}
