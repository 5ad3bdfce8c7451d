class Solution {
    public Node cloneGraph(Node node) {
        if (node == null) {
            return null;
        }
        Node[] visited = new Node[100];
        return dfs(node, visited);
    }

    private Node dfs(Node node, Node[] visited) {
        if (visited[node.val] != null) {
            return visited[node.val];
        }
        Node copy = new Node(node.val);
        visited[node.val] = copy;
        for (Node n : node.neighbors) {
            copy.neighbors.add(dfs(n, visited));
        }
        return copy;
    }
}
