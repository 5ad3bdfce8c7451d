// The loop stops short, and runs past an empty list.
// Must get: crashed on 1 node
// Buggy line: 15
class Solution {
public:
    Node* cloneGraph(Node* node) {
        if (node == NULL) return NULL;
        vector<Node*> made(101, nullptr);
        queue<Node*> q;
        made[node->val] = new Node(node->val);
        q.push(node);
        while (!q.empty()) {
            Node* cur = q.front();
            q.pop();
            for (size_t i = 0; i < cur->neighbors.size() - 1; ++i) {
                Node* nb = cur->neighbors[i];
                if (made[nb->val] == nullptr) {
                    made[nb->val] = new Node(nb->val);
                    q.push(nb);
                }
                made[cur->val]->neighbors.push_back(made[nb->val]);
            }
        }
        return made[node->val];
    }
};
