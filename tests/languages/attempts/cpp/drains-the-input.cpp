class Solution {
    Node* copies[101] = {};

public:
    Node* cloneGraph(Node* node) {
        if (!node) return nullptr;
        if (copies[node->val]) return copies[node->val];
        Node* copy = copies[node->val] = new Node(node->val);
        for (Node* next : node->neighbors) copy->neighbors.push_back(cloneGraph(next));
        node->neighbors.clear();
        return copy;
    }
};
