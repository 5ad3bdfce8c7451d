// The call gets the neighbour with the wrong copy.
// Must get: wrong-neighbors on 2 nodes
// Buggy line: 11
class Solution {
    void dfs(Node* from, Node* to, map<int, Node*>& seen) {
        seen[from->val] = to;
        for (auto* n : from->neighbors) {
            if (!seen.count(n->val)) {
                Node* fresh = new Node(n->val);
                to->neighbors.push_back(fresh);
                dfs(n, to, seen);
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
