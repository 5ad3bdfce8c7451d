class Solution {
    public Node cloneGraph(Node node) {
        return node == null ? null : new Walker().walk(node); // gives return
    }
}
