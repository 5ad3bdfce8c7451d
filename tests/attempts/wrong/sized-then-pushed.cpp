// The vector begins with null pointers.
// Must get: not-a-node on 2 nodes
// Buggy line: 14
// Must say: began adj with 1 empty place
class Solution {
    Node* seen[101] = {};

public:
    Node* cloneGraph(Node* node) {
        if (!node) return nullptr;
        if (seen[node->val]) return seen[node->val];
        Node* res = seen[node->val] = new Node(node->val);
        int n = node->neighbors.size();
        vector<Node*> adj(n);
        for (int i = 0; i < n; i++) {
            adj.push_back(cloneGraph(node->neighbors[i]));
        }
        res->neighbors = adj;
        return res;
    }
};
