class Solution {
    public Node cloneGraph(Node node) {
        if (node == null) return null;

        Map<Integer, Node> clones = new HashMap<>();
        Deque<Node> deque = new ArrayDeque<>();
        clones.put(node.val, new Node(node.val));
        deque.addLast(node);

        while (!deque.isEmpty()) {
            int width = deque.size();
            List<Node> links = new ArrayList<>();
            for (int i = 0; i < width; i++) {
                Node old = deque.removeFirst();
                for (Node nb : old.neighbors) {
                    if (!clones.containsKey(nb.val)) {
                        clones.put(nb.val, new Node(nb.val));
                        deque.addLast(nb);
                    }
                    links.add(clones.get(nb.val));
                }
                clones.get(old.val).neighbors.addAll(links);
            }
        }
        return clones.get(node.val);
    }
}
