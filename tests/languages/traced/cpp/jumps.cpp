class Solution {
public:
    Node* cloneGraph(Node* node) {
        unordered_map<Node*, Node*> copies;
        stack<pair<Node*, size_t>> path;
        if (node == nullptr) goto done;
        copies.emplace(node, new Node(node->val));  // gives make, store, no look-up
        path.push({node, 0});
        do {
            auto& [at, followed] = path.top();  // gives assign
            switch (at->neighbors.size() - followed) {
                case 0:
                    path.pop();  // gives remove
                    break;
                default:
                    Node* next = at->neighbors[followed++];                 // gives read
                    auto [slot, isNew] = copies.try_emplace(next, nullptr);  // gives look-up, store
                    if (isNew) slot->second = new Node(next->val), path.emplace(next, 0);  // gives store, no look-up
                    copies[at]->neighbors.emplace_back(slot->second);  // gives link
            }
        } while (!path.empty());
    done:
        return node ? copies.at(node) : nullptr;  // gives line, look-up
    }
};
