// Must crash: the table ends before node 4.
class Solution {
    vector<Node*> copies = vector<Node*>(4);  // gives table

public:
    Node* cloneGraph(Node* node) {
        if (copies[node->val]) return copies[node->val];       // gives look-up
        Node* copy = copies[node->val] = new Node(node->val);  // gives make, store
        for (Node* next : node->neighbors) copy->neighbors.push_back(cloneGraph(next));
        return copy;  // gives no line
    }
};
