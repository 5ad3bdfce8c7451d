// Breadth first: a node is copied when it is first seen, and linked when its turn in the queue
// comes. Nothing recurses, so no path is too long.
// Time O(V + E). Space O(V), for the map and the queue.
// The catch: copies[key] stores a null for a missing key, so the test is made with count.
#include <queue>
#include <unordered_map>

class Solution {
public:
    Node* cloneGraph(Node* node) {
        if (node == nullptr) return nullptr;

        std::unordered_map<Node*, Node*> copies{{node, new Node(node->val)}};
        std::queue<Node*> queue;
        queue.push(node);

        while (!queue.empty()) {
            Node* original = queue.front();
            queue.pop();
            Node* copy = copies[original];
            for (Node* neighbor : original->neighbors) {
                if (copies.count(neighbor) == 0) {
                    copies[neighbor] = new Node(neighbor->val);
                    queue.push(neighbor);
                }
                copy->neighbors.push_back(copies[neighbor]);
            }
        }

        return copies[node];
    }
};
