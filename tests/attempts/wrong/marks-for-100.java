// An array of 100 has no index 100.
// Must get: threw on 100 nodes
// Buggy line: 9
// Must say: it ends at 99
class Solution {
    public Node cloneGraph(Node node) {
        if (node == null) return null;
        Node[] copies = new Node[101];
        boolean[] done = new boolean[100];
        Stack<Node> stack = new Stack<>();
        stack.push(node);
        copies[node.val] = new Node(node.val);
        while (!stack.isEmpty()) {
            Node top = stack.pop();
            if (done[top.val]) {
                continue;
            }
            done[top.val] = true;
            for (Node adj : top.neighbors) {
                if (copies[adj.val] == null) {
                    copies[adj.val] = new Node(adj.val);
                }
                copies[top.val].neighbors.add(copies[adj.val]);
                if (!done[adj.val]) {
                    stack.push(adj);
                }
            }
        }
        return copies[node.val];
    }
}
