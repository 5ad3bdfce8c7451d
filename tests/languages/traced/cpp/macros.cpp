#define rep(i, n) for (int i = 0; i < (int)(n); i++)
#define pb push_back
static const auto fast = [] { ios::sync_with_stdio(false); return 0; }();

class Solution {
    Node* copies[101]{};  // gives table

public:
    Node* cloneGraph(Node* node) {  // gives call, no line
        if (!node) return 0;
        if (copies[node->val]) return copies[node->val];
        Node* copy = copies[node->val] = new Node(node->val);
        rep(i, node->neighbors.size()) copy->neighbors.pb(cloneGraph(node->neighbors[i]));  // gives read, link
        rep(i, 2) {
            assert(copies[node->val] == copy);  // gives line, look-up
        }
        int count = 1;
        rep(i, count) {
            Node* same = copy;  // gives line, assign
        }
#ifdef LOCAL
        cerr << node->val;  // gives no line
#endif
        return copy;
    }
};
