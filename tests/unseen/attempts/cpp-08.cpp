class Solution {
public:
    Node* cloneGraph(Node* node) {
        if (node == NULL) return NULL;

        map<int, Node*> oldNodes, newNodes;
        deque<Node*> dq = {node};
        while (!dq.empty()) {
            Node* f = dq.front();
            dq.pop_front();
            if (oldNodes.count(f->val)) continue;
            oldNodes[f->val] = f;
            newNodes[f->val] = new Node(f->val);
            dq.insert(dq.end(), f->neighbors.begin(), f->neighbors.end());
        }

        for (auto& kv : oldNodes) {
            for (Node* nb : kv.second->neighbors) {
                newNodes[kv.first]->neighbors.push_back(newNodes[nb->val]);
            }
        }

        return oldNodes[node->val];
    }
};
