class Solution {
    public Node cloneGraph(Node node) {
        List<long[]> all = new ArrayList<>();
        while (true) all.add(new long[100_000]);
    }
}
