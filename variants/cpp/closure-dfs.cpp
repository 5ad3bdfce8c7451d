// Depth first, with a closure: each call makes its own map, and a lambda fills it.
// A copy is recorded before its neighbours are visited, which is what ends a cycle.
// Time O(V + E). Space O(V), for the map and the call stack.
// The catch: a lambda declared with auto cannot name itself, so it goes in a std::function, which
// adds to the cost of each call. And a long enough path overflows the stack.
#include <functional>
#include <unordered_map>

class Solution {
public:
    Node* cloneGraph(Node* node) {
        std::unordered_map<Node*, Node*> copies;

        std::function<Node*(Node*)> copyOf = [&](Node* original) {
            auto known = copies.find(original);
            if (known != copies.end()) return known->second;

            Node* copy = new Node(original->val);
            copies[original] = copy;
            for (Node* neighbor : original->neighbors) {
                copy->neighbors.push_back(copyOf(neighbor));
            }
            return copy;
        };

        return node == nullptr ? nullptr : copyOf(node);
    }
};
