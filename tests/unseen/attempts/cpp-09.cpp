class Solution {
private:
    unordered_map<int, Node*> store;

    Node* build(Node* src) {
        Node* dst = new Node(src->val);
        store[src->val] = dst;
        for (size_t k = 0; k < src->neighbors.size(); k++) {
            Node* nxt = src->neighbors[k];
            Node* link = store[nxt->val];
            if (store.count(nxt->val) == 0) {
                link = build(nxt);
            }
            dst->neighbors.push_back(link);
        }
        return dst;
    }

public:
    Node* cloneGraph(Node* node) {
        store.clear();
        return node ? build(node) : nullptr;
    }
};
