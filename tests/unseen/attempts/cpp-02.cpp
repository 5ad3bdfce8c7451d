class Solution {
public:
    Node* cloneGraph(Node* node) {
        if (!node) return nullptr;

        unordered_map<int, Node*> copies;
        queue<Node*> q;
        copies[node->val] = new Node(node->val);
        q.push(node);

        while (!q.empty()) {
            Node* u = q.front();
            for (Node* v : u->neighbors) {
                if (!copies.count(v->val)) {
                    copies[v->val] = new Node(v->val);
                    q.push(v);
                }
                copies[u->val]->neighbors.push_back(copies[v->val]);
            }
        }
        return copies[node->val];
    }
};
