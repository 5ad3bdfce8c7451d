class Solution {
    public Node cloneGraph(Node node) {
        Node copy = = node; // here
        return copy;
    }
}
