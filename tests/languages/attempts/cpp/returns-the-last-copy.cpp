class Solution {
    Node* copies[101] = {};
    Node* last = nullptr;

    Node* visit(Node* node) {
        if (copies[node->val]) return copies[node->val];
        Node* copy = last = copies[node->val] = new Node(node->val);
        for (Node* next : node->neighbors) copy->neighbors.push_back(visit(next));
        return copy;
    }

public:
    Node* cloneGraph(Node* node) {
        if (node) visit(node);
        return last;
    }
};
