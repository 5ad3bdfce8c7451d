class Solution {
public:
    Node* cloneGraph(Node* node) {
        if (!node) return nullptr;
        Node* copy = new Node(node->val);
        for (Node* next : node->neighbors) copy->neighbors.push_back(new Node(next->val, {new Node(node->val)}));
        return copy;
    }
};
