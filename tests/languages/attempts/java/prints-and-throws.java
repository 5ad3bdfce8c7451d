class Solution {
    public Node cloneGraph(Node node) {
        if (node == null) return null;
        System.out.print("at node " + node.val + "\n");
        throw new IllegalStateException("lost"); // here
    }
}
