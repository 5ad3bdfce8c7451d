class Solution {
public:
    Node* cloneGraph(Node* node) {
        if (node == NULL)
            return NULL;                    // gives no line
        Node** copies = new Node*[101]();   // gives table
        bitset<101> seen;                   // gives table
        deque<Node*> level{node};           // gives table, store
        seen[node->val] = true;             // gives store, no look-up
        copies[node->val] = new Node(node->val, {});
        while (!level.empty())
            for (int left = level.size(); left--; level.pop_front())  // gives assign, remove
                for (Node* next : level.front()->neighbors)           // gives read, assign
                    if (seen[next->val])                              // gives look-up
                        copies[level.front()->val]->neighbors.push_back(copies[next->val]);  // gives link
                    else {
                        seen[next->val] = true;
                        copies[next->val] = new Node(next->val);  // gives make, store
                        (*copies[level.front()->val]).neighbors.push_back(copies[next->val]);  // gives link
                        level.push_back(next);  // gives store
                    }
        return(copies[node->val]);  // gives return
    }
};
