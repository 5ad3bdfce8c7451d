class Solution {
    public Node cloneGraph(Node node) {
        if (node == null) return null;
        Map<Integer, Node> byValue = new HashMap<>();
        Set<Integer> queued = new HashSet<>();
        ArrayDeque<Node> work = new ArrayDeque<>();

        byValue.put(node.val, new Node(node.val));
        queued.add(node.val);
        work.add(node);

        while (work.size() > 0) {
            Node from = work.remove();
            Node fromCopy = byValue.get(from.val);
            for (Node to : from.neighbors) {
                Node toCopy = byValue.putIfAbsent(to.val, new Node(to.val));
                fromCopy.neighbors.add(toCopy);
                if (queued.add(to.val)) work.add(to);
            }
        }
        return byValue.get(node.val);
    }
}
