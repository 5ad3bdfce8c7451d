class Solution {
    map<Node*, Node*> image;

    void create(Node* n) {
        image[n] = new Node(n->val);
        for (auto m : n->neighbors)
            if (image.count(m) == 0)
                create(m);
    }

public:
    Node* cloneGraph(Node* node) {
        if (node == nullptr)
            return nullptr;
        image.clear();
        create(node);
        for (auto& entry : image) {
            auto links = entry.second->neighbors;
            for (auto m : entry.first->neighbors)
                links.push_back(image.at(m));
        }
        return image[node];
    }
};
