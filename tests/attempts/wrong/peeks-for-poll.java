// The queue is looked at, and never emptied.
// Must get: timeout|out-of-memory on 1 node
// Buggy line: 14
// Must say: never taken out of queue
class Solution {
    public Node cloneGraph(Node node) {
        if (node == null) return null;
        Map<Integer, Node> copies = new HashMap<>();
        Deque<Node> queue = new ArrayDeque<>();
        Node root = new Node(node.val);
        copies.put(node.val, root);
        queue.offer(node);
        while (!queue.isEmpty()) {
            Node cur = queue.peek();
            Node curCopy = copies.get(cur.val);
            for (int i = 0; i < cur.neighbors.size(); i++) {
                Node next = cur.neighbors.get(i);
                if (!copies.containsKey(next.val)) {
                    copies.put(next.val, new Node(next.val));
                    queue.offer(next);
                }
                curCopy.neighbors.add(copies.get(next.val));
            }
        }
        return root;
    }
}
