class Solution {
public:
    Node* cloneGraph(Node* node) {
        exit(3);
    }
};
