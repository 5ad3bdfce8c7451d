// auto copies the vector.
// Must get: wrong-neighbors on 2 nodes
// Buggy line: 17, 19
class Solution {
public:
    unordered_map<Node*, Node*> copies;

    Node* cloneGraph(Node* node) {
        if (!node) {
            return nullptr;
        }
        if (copies.find(node) != copies.end()) {
            return copies[node];
        }
        Node* copy = new Node(node->val);
        copies[node] = copy;
        auto list = copy->neighbors;
        for (Node* next : node->neighbors) {
            list.push_back(cloneGraph(next));
        }
        return copy;
    }
};
