class Solution
{
public:
    Node *cloneGraph(Node *node)
    {
        if (node == nullptr)
        {
            return nullptr;
        }

        unordered_map<Node *, Node *> cloneOf;
        stack<Node *> pending;
        cloneOf[node] = new Node(node->val);
        pending.push(node);

        while (!pending.empty())
        {
            Node *current = pending.top();
            for (Node *adjacent : current->neighbors)
            {
                if (cloneOf.find(adjacent) == cloneOf.end())
                {
                    cloneOf[adjacent] = new Node(adjacent->val);
                    pending.push(adjacent);
                }
                cloneOf[current]->neighbors.push_back(cloneOf[adjacent]);
            }
            pending.pop();
        }

        return cloneOf[node];
    }
};
