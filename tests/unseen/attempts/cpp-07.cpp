class Solution {
public:
  Node* cloneGraph(Node* node) {
    if (!node) return nullptr;
    Node* slot[101] = {};
    slot[node->val] = new Node(node->val);
    vector<Node*> layer{node};

    while (!layer.empty()) {
      vector<Node*> below;
      for (Node* a : layer) {
        for (Node* b : a->neighbors) {
          if (slot[b->val] == nullptr) {
            slot[b->val] = new Node(a->val);
            below.push_back(b);
          }
          slot[a->val]->neighbors.push_back(slot[b->val]);
        }
      }
      layer.swap(below);
    }
    return slot[node->val];
  }
};
