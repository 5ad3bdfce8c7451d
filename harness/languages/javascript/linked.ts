import type { Case } from '../../../cases/case';
import type { Graph } from '../../../cases/graph';
import { InputError } from '../../../cases/input-error';
import { findFlaw } from '../../../cases/legality';
import { type Fields, JUDGES_FIELDS } from './code';
import { Node } from './node';

/** The constructors of the realm that an input is made for. */
export interface Materials {
  Node: typeof Node;
  newList(length: number): Node[];
  fields: Fields;
}

export const OUR_MATERIALS: Materials = {
  Node,
  newList: (length) => new Array<Node>(length),
  fields: JUDGES_FIELDS,
};

/** Makes the nodes of a case, in order. It calls no method that an attempt could have patched. */
export function buildNodes(testCase: Case, realm = OUR_MATERIALS): Node[] {
  const { graph, values } = testCase;
  const lists = new Array<Node[]>(graph.length);
  const nodes = new Array<Node>(graph.length);
  for (let id = 0; id < graph.length; id++) {
    lists[id] = realm.newList(graph[id].length);
    nodes[id] = new realm.Node(values ? values[id] : id + 1, lists[id]);
  }
  for (let id = 0; id < graph.length; id++) {
    const row = graph[id];
    const list = lists[id];
    for (let index = 0; index < row.length; index++) list[index] = nodes[row[index] - 1];
  }
  return nodes;
}

/** Links up the nodes of an adjacency list, and returns node 1, or null for the empty graph. */
export function buildGraph(graph: Graph): Node | null {
  const flaw = findFlaw(graph, true);
  if (flaw) throw new InputError(`Cannot build this graph: ${flaw.cause}.`);
  return buildNodes({ graph })[0] ?? null;
}

interface Linked {
  val: number;
  neighbors: Linked[];
}

/** Writes the nodes that `start` reaches as an adjacency list. Their values must be 1 to n. */
export function serializeGraph(start: Linked | null | undefined): Graph {
  const nodes = new Set(start ? [start] : []);
  for (const node of nodes) for (const next of node.neighbors) nodes.add(next);
  const graph: Graph = [];
  for (const { val, neighbors } of nodes) {
    if (!Number.isInteger(val) || val < 1 || val > nodes.size || graph[val - 1]) {
      const rule = `the values must be 1 to ${nodes.size}, each used once`;
      throw new InputError(`Cannot serialise a node with the value ${String(val)}: ${rule}.`);
    }
    graph[val - 1] = neighbors.map((next) => next.val);
  }
  return graph;
}
