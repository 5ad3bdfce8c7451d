class Solution {
public:
    Node* cloneGraph(Node* node) {
        if (!node) return nullptr;
        unordered_map<Node*, Node*> copies{{node, new Node(node->val)}};
        queue<Node*> waiting;
        for (waiting.push(node); !waiting.empty(); waiting.pop()) {
            for (Node* next : waiting.front()->neighbors) {
                if (!copies.count(next)) {
                    copies[next] = new Node(next->val);
                    waiting.push(next);
                }
                copies[waiting.front()]->neighbors.push_back(copies[next]);
            }
        }
        return copies[node];
    }
};
