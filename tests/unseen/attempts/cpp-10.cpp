class Solution {
public:
    Node* cloneGraph(Node* node) {
        Node* root = new Node(node->val);
        if (node == nullptr) return nullptr;

        unordered_map<Node*, Node*> done{{node, root}};
        queue<pair<Node*, Node*>> bfs;
        bfs.push({node, root});
        while (bfs.size()) {
            auto [from, to] = bfs.front();
            bfs.pop();
            for (auto* e : from->neighbors) {
                Node*& c = done[e];
                if (!c) {
                    c = new Node(e->val);
                    bfs.push({e, c});
                }
                to->neighbors.emplace_back(c);
            }
        }
        return root;
    }
};
