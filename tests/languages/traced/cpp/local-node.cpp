// Must crash: each copy lives only as long as the call that made it.
class Solution {
    map<Node*, Node*> copies;

public:
    Node* cloneGraph(Node* node) {
        if (copies.count(node)) return copies[node];
        Node copy(node->val);  // gives make
        copies[node] = &copy;  // gives store
        for (Node* next : node->neighbors) copy.neighbors.push_back(cloneGraph(next));  // gives link
        return copies[node];
    }
};
