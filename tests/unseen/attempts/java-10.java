class Solution {
    public Node cloneGraph(Node node) {
        if (node == null) return null;
        Node head = new Node(node.val);
        Node[] table = new Node[101];
        table[node.val] = head;
        fill(node, head, table);
        return head;
    }

    void fill(Node real, Node mirror, Node[] table) {
        for (Node child : real.neighbors) {
            if (table[child.val] == null) {
                Node made = new Node(child.val);
                table[child.val] = made;
                mirror.neighbors.add(made);
                fill(child, mirror, table);
            } else {
                mirror.neighbors.add(table[child.val]);
            }
        }
    }
}
