class Solution {
    public Node cloneGraph(Node node) {
        while (true) {}
    }
}
