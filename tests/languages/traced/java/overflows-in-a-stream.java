class Solution {
    public Node cloneGraph(Node node) {
        return node.neighbors.stream().sorted((a, b) -> 0).distinct().map(this::cloneGraph).limit(9).findAny().get(); // gives read, throw
    }
}
