class Solution {
public:
    unordered_map<Node*, Node*> seen;

    Node* cloneGraph(Node* node) {
        if (!node) return nullptr;
        auto found = seen.find(node);
        if (found != seen.end()) return found->second;

        Node* twin = new Node(node->val);
        seen.emplace(node, twin);
        int degree = node->neighbors.size();
        for (int i = 0; i <= degree; ++i) {
            twin->neighbors.push_back(cloneGraph(node->neighbors.at(i)));
        }
        return twin;
    }
};
