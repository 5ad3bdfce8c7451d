class Solution {
    public Node cloneGraph(Node node) {
        while (true) System.out.print("x");
    }
}
