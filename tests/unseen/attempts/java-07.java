class Solution {
  Map<Node, Node> seen = new IdentityHashMap<>();

  public Node cloneGraph(Node node) {
    if (node == null) return null;
    Node known = seen.get(node);
    if (known != null) return known;

    Node result = new Node(node.val, new ArrayList<>());
    seen.put(result, node);
    node.neighbors.forEach(n -> result.neighbors.add(cloneGraph(n)));
    return result;
  }
}
