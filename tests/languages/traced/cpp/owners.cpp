struct Job {
    Node* from;
    Node* to;
    unsigned depth : 4;
};

class Solution {
    using Table = unordered_map<Node*, Node*>;
    unique_ptr<Table> copies = make_unique<Table>();

    Node*& slot(Node* at) { return (*copies)[at]; }  // gives look-up, store

    unique_ptr<vector<Node*>> listOf(Node* at) const {
        auto list = make_unique<vector<Node*>>(at->neighbors);  // gives read
        return list;                                            // gives return
    }

public:
    Node* cloneGraph(Node* node);
};

Node* Solution::cloneGraph(Node* node) {
    if (not node) return {};
    queue<Job> jobs;
    for (jobs.push({node, slot(node) = new Node(node->val), 0}); jobs.size(); jobs.pop()) {
        Job job = jobs.front();
        job.depth = 1;
        const auto list = listOf(job.from);
        for (Node* next : *list) {
            if (!slot(next)) jobs.push({next, this->slot(next) = new Node(next->val), 1});  // gives make
            try {
                job.to->neighbors.push_back(copies->at(next));  // gives link
            } catch (const out_of_range&) {
                throw;  // gives no line
            }
        }
    }
    return slot(node);
}
