class Solution {
public:
    Node* cloneGraph(Node* node) {
        for (;;) cout << 'x';
    }
};
