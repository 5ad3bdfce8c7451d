// A helper is handed the original.
// Must get: shared-node on 2 nodes
// Buggy line: 27
class Solution {
    unordered_map<int, Node*> clones;
    vector<Node*> order;

    void gather(Node* n) {
        clones[n->val] = new Node(n->val);
        order.push_back(n);
        for (Node* m : n->neighbors)
            if (clones.find(m->val) == clones.end())
                gather(m);
    }

    void connect(Node* a, Node* b) {
        a->neighbors.push_back(b);
    }

public:
    Node* cloneGraph(Node* node) {
        if (node == nullptr) return nullptr;
        gather(node);
        for (int i = 0; i < (int)order.size(); i++) {
            Node* original = order[i];
            for (Node* m : original->neighbors) {
                connect(clones[original->val], m);
            }
        }
        return clones[node->val];
    }
};
