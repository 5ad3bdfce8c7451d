#include "walk.h"

Node* cloneGraph(Node* node) {
    map<Node*, Node*> copies;  // gives table
    return node ? walk(node, copies) : nullptr;
}
