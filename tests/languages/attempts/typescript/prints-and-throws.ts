function cloneGraph(node: _Node | null): _Node | null {
  if (!node) return null;
  console.log(`at node ${node.val}`);
  throw new Error('lost'); // here
}
