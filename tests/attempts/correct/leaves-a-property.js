// Values and lists stay as they were, which is all that is asked.
// Must lack: deep, read-only, repeatable
'use strict';

function cloneGraph(node) {
  if (!node) return null;
  if (node.copy) return node.copy;
  node.copy = new Node(node.val);
  node.copy.neighbors = node.neighbors.map((next) => cloneGraph(next));
  return node.copy;
}
