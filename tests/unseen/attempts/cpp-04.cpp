class Solution {
public:
    Node* cloneGraph(Node* node) {
        if (!node) return node;
        vector<Node*> made(101, nullptr);
        function<Node*(Node*)> go = [&](Node* p) -> Node* {
            if (made[p->val]) return made[p->val];
            Node* c = made[p->val] = new Node(p->val);
            c->neighbors.resize(p->neighbors.size());
            for (Node* x : p->neighbors) c->neighbors.push_back(go(x));
            return c;
        };
        return go(node);
    }
};
