#pragma once

inline Node* walk(Node* at, map<Node*, Node*>& copies) {  // gives call
    if (copies.count(at)) return copies[at];              // gives look-up
    Node* copy = copies[at] = new Node(at->val);          // gives make, store
    for (Node* next : at->neighbors) copy->neighbors.push_back(walk(next, copies));  // gives read, link
    return copy;
}
