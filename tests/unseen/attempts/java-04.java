class Solution
{
    public Node cloneGraph(Node node)
    {
        if (node == null)
            return null;

        HashMap<Node, Node> twins = new HashMap<Node, Node>();
        Stack<Node> stack = new Stack<Node>();
        twins.put(node, new Node(node.val));
        stack.push(node);

        while (!stack.empty())
        {
            Node top = stack.pop();
            for (int i = 0; i < top.neighbors.size(); i++)
            {
                Node other = top.neighbors.get(i);
                if (!twins.containsKey(other))
                {
                    twins.put(other, new Node(other.val));
                    stack.push(other);
                }
                twins.get(top).neighbors.add(twins.get(other));
                twins.get(other).neighbors.add(twins.get(top));
            }
        }
        return twins.get(node);
    }
}
