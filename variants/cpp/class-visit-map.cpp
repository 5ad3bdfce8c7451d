// Depth first, as a class: the map from originals to copies is a member of the instance.
// Time O(V + E). Space O(V), for the map and the call stack.
// The catch: the map is never cleared, so a second call on the same instance hands back the
// first call's copy. And like all recursion, it overflows the stack on a long enough path.
#include <unordered_map>

class Solution {
public:
    Node* cloneGraph(Node* node) {
        if (node == nullptr) return nullptr;

        auto known = visited.find(node);
        if (known != visited.end()) return known->second;

        Node* copy = new Node(node->val);
        visited[node] = copy;
        for (Node* neighbor : node->neighbors) {
            copy->neighbors.push_back(cloneGraph(neighbor));
        }
        return copy;
    }

private:
    std::unordered_map<Node*, Node*> visited;
};
