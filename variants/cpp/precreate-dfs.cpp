// Depth first, creating each copy before descending into it: the helper returns nothing, and only
// fills in the neighbours of a copy that already exists.
// Time O(V + E). Space O(V), for the map and the call stack.
// The catch: copies are made in two places, and a long enough path still overflows the stack.
#include <unordered_map>

class Solution {
public:
    Node* cloneGraph(Node* node) {
        if (node == nullptr) return nullptr;

        Node* root = new Node(node->val);
        std::unordered_map<Node*, Node*> copies{{node, root}};
        link(node, root, copies);
        return root;
    }

private:
    static void link(Node* original, Node* copy, std::unordered_map<Node*, Node*>& copies) {
        for (Node* neighbor : original->neighbors) {
            auto known = copies.find(neighbor);
            if (known != copies.end()) {
                copy->neighbors.push_back(known->second);
            } else {
                Node* created = new Node(neighbor->val);
                copies[neighbor] = created;
                copy->neighbors.push_back(created);
                link(neighbor, created, copies);
            }
        }
    }
};
