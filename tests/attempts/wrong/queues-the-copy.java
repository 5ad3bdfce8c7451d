// The copy is queued in place of the original.
// Must get: wrong-neighbors on 2 nodes
// Buggy line: 18
// Must say: put the copy of node 2 in queue
class Solution {
    public Node cloneGraph(Node node) {
        if (node == null) return node;
        HashMap<Integer, Node> hm = new HashMap<>();
        Queue<Node> queue = new ArrayDeque<>();
        hm.put(node.val, new Node(node.val));
        queue.add(node);
        while (!queue.isEmpty()) {
            Node curr = queue.remove();
            for (Node n : curr.neighbors) {
                if (!hm.containsKey(n.val)) {
                    Node temp = new Node(n.val);
                    hm.put(n.val, temp);
                    queue.add(temp);
                }
                hm.get(curr.val).neighbors.add(hm.get(n.val));
            }
        }
        return hm.get(node.val);
    }
}
