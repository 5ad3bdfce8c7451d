class Solution {
public:
    Node* cloneGraph(Node* node) {
        auto hash = [](Node* at) { return std::hash<int>()(at->val); };  // gives no call
        unordered_map<Node*, Node*, decltype(hash)> copies(1, hash);     // gives table
        set<Node*> seen;
        auto walk = [&](auto&& self, Node* at) -> Node* {        // gives call
            if (!at) return nullptr;
            if (!seen.insert(at).second) return copies[at];      // gives look-up, store, return
            Node*& slot = copies[at];                            // gives look-up, store
            Node* copy = slot = new Node{at->val};               // gives make, store, assign
            transform(at->neighbors.begin(), at->neighbors.end(),  // gives read, link
                      back_inserter(copy->neighbors),
                      [&](Node* next) { return self(self, next); });  // gives call, return
            return copy;
        };
        return walk(walk, node);
    }
};
