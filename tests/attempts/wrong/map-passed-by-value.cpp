// Each call gets a copy of the map.
// Must get: duplicate-node on 3 nodes
// Buggy line: 6
// Must say: its own seen
class Solution {
    void dfs(Node* from, Node* to, map<int, Node*> seen) {
        seen[from->val] = to;
        for (auto* n : from->neighbors) {
            if (!seen.count(n->val)) {
                Node* fresh = new Node(n->val);
                to->neighbors.push_back(fresh);
                dfs(n, fresh, seen);
            } else {
                to->neighbors.push_back(seen[n->val]);
            }
        }
    }

public:
    Node* cloneGraph(Node* node) {
        if (!node) return node;
        map<int, Node*> seen;
        Node* head = new Node(node->val);
        dfs(node, head, seen);
        return head;
    }
};
