// [] adds the key before the test asks for it.
// Must get: not-a-node on 2 nodes
// Buggy line: 14, 15
// Must say: stored nullptr in mp
class Solution {
public:
    unordered_map<Node*, Node*> mp;

    Node* cloneGraph(Node* node) {
        if (!node) return nullptr;
        Node* copy = new Node(node->val);
        mp[node] = copy;
        for (Node* nb : node->neighbors) {
            Node* other = mp[nb];
            if (mp.count(nb) == 0) {
                other = cloneGraph(nb);
            }
            copy->neighbors.push_back(other);
        }
        return copy;
    }
};
