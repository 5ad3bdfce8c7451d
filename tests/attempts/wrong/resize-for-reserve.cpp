// The list begins with null pointers.
// Must get: not-a-node on 2 nodes
// Buggy line: 15
class Solution {
public:
    Node* cloneGraph(Node* node) {
        if (!node) return nullptr;
        unordered_map<Node*, Node*> seen;
        function<Node*(Node*)> copy = [&](Node* cur) -> Node* {
            auto it = seen.find(cur);
            if (it != seen.end()) return it->second;
            Node* twin = new Node(cur->val);
            seen.emplace(cur, twin);
            vector<Node*> list;
            list.resize(cur->neighbors.size());
            for (auto nb : cur->neighbors) list.push_back(copy(nb));
            twin->neighbors = list;
            return twin;
        };
        return copy(node);
    }
};
