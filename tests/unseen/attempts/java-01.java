class Solution {
    public Node cloneGraph(Node node) {
        if (node == null) return null;

        Map<Node, Node> map = new HashMap<>();
        Queue<Node> queue = new LinkedList<>();
        map.put(node, new Node(node.val));
        queue.offer(node);

        while (!queue.isEmpty()) {
            Node curr = queue.poll();
            for (Node next : curr.neighbors) {
                if (!map.containsKey(next)) {
                    map.put(next, new Node(next.val));
                }
                map.get(curr).neighbors.add(map.get(next));
            }
        }
        return map.get(node);
    }
}
