class Solution {
    Node* copies[101] = {};

public:
    Node* cloneGraph(Node* node) {
        if (!node) return nullptr;
        Node* copy = copies[node->val] = new Node(node->val);
        for (Node* next : node->neighbors) {
            if (!copies[next->val]) copy->neighbors.push_back(cloneGraph(next));
        }
        return copy;
    }
};
