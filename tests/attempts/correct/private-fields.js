// Its nodes have getters over state of their own.
// Must lack: nothing
class Vertex {
  #val;
  #neighbors = [];
  constructor(val) {
    this.#val = val;
  }
  get val() {
    return this.#val;
  }
  get neighbors() {
    return [...this.#neighbors];
  }
  link(other) {
    this.#neighbors.push(other);
  }
}

function cloneGraph(node) {
  if (!node) return null;
  const all = new Set([node]);
  for (const each of all) for (const next of each.neighbors) all.add(next);
  const copies = new Map([...all].map((each) => [each, new Vertex(each.val)]));
  for (const [each, copy] of copies) for (const next of each.neighbors) copy.link(copies.get(next));
  return copies.get(node);
}
