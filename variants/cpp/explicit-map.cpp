// Depth first, with the map as an argument, so that everything the recursion depends on shows in
// its signature.
// Time O(V + E). Space O(V), for the map and the call stack.
// The catch: the map must go by reference, or each call fills a copy of its own. And a long
// enough path overflows the stack.
#include <unordered_map>

class Solution {
public:
    Node* cloneGraph(Node* node) {
        if (node == nullptr) return nullptr;

        std::unordered_map<Node*, Node*> copies;
        return copyNode(node, copies);
    }

private:
    static Node* copyNode(Node* node, std::unordered_map<Node*, Node*>& copies) {
        auto known = copies.find(node);
        if (known != copies.end()) return known->second;

        Node* copy = new Node(node->val);
        copies[node] = copy;
        for (Node* neighbor : node->neighbors) {
            copy->neighbors.push_back(copyNode(neighbor, copies));
        }
        return copy;
    }
};
