// Only the first neighbour is taken from the iterator.
// Must get: wrong-neighbors on 3 nodes
// Buggy line: 20
class Solution {
    public Node cloneGraph(Node node) {
        if (node == null) {
            return null;
        }
        Map<Node, Node> map = new HashMap<>();
        Set<Node> visited = new HashSet<>();
        Queue<Node> queue = new LinkedList<>();
        queue.add(node);
        visited.add(node);
        while (!queue.isEmpty()) {
            int size = queue.size();
            for (int i = 0; i < size; i++) {
                Node cur = queue.poll();
                Node copy = map.computeIfAbsent(cur, k -> new Node(k.val));
                Iterator<Node> it = cur.neighbors.iterator();
                if (it.hasNext()) {
                    Node nb = it.next();
                    map.putIfAbsent(nb, new Node(nb.val));
                    copy.neighbors.add(map.get(nb));
                    if (visited.add(nb)) {
                        queue.add(nb);
                    }
                }
            }
        }
        return map.get(node);
    }
}
