class Solution {
public:
    Node* cloneGraph(Node* node) {
        if (!node) return nullptr;
        cout << "at node " << node->val << "\n";
        throw runtime_error("lost"); // here
    }
};
