export const SQUARE = [
  [2, 4],
  [1, 3],
  [2, 4],
  [1, 3],
];

export const DFS = `const copies = new Map();
/* A comment of
   two lines. */
function visit(node) {
  if (copies.has(node)) return copies.get(node);
  const copy = new Node(node.val);
  for (const next of node.neighbors) copy.neighbors.push(visit(next));
  return copy;
}
`;

/** The steps of a right depth-first clone, at the lines of `DFS`. */
export function depthFirst(graph: number[][], file: string) {
  const steps = [];
  const copies = new Map();
  const at = (line, action) => steps.push({ file, line, ...action });
  const visit = (node) => {
    at(4, { type: 'call', name: 'visit', argument: node });
    const hit = copies.has(node);
    at(5, { type: 'look-up', table: 'copies', key: node, hit, found: copies.get(node) });
    if (!hit) {
      copies.set(node, graph.length + copies.size);
      at(6, { type: 'make', node: copies.get(node), value: node + 1 });
      for (const next of graph[node]) {
        at(7, { type: 'line' });
        at(7, { type: 'link', node: copies.get(node), to: visit(next - 1) });
      }
    }
    at(hit ? 5 : 8, { type: 'return', value: copies.get(node) });
    return copies.get(node);
  };
  visit(0);
  return steps;
}
