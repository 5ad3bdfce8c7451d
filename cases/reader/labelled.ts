import type { Cursor } from './cursor';
import { type Draft, draftFromLabels, type LabelledNode } from './draft';

const SPACE = /\s*/y;
const LABEL = /-?\d{1,15}(?![\w.])/y;

/** Reads `{1,2,4#2,1,4#4,1,2}`: a label, then its neighbours. An edge may be listed at one end. */
export function readLabelled(cursor: Cursor): Draft {
  const nodes = new Map<number, LabelledNode>();
  cursor.skip('{');
  cursor.take(SPACE);
  while (!cursor.skip('}')) {
    const node = readNode(cursor);
    if (nodes.has(node.label)) {
      cursor.fail(`node ${node.label} is described twice. Join its two lists`, node.at);
    }
    nodes.set(node.label, node);
    if (!cursor.skip('#') && cursor.next !== '}') cursor.expected('",", "#" or "}"');
    cursor.take(SPACE);
  }
  if (nodes.size === 0) return { graph: [], places: [] };
  addReturnLinks(nodes);
  return draftFromLabels([...nodes.values()]);
}

function readNode(cursor: Cursor): LabelledNode {
  const at = cursor.at;
  const labels: number[] = [];
  do {
    labels.push(Number(cursor.take(LABEL) ?? cursor.expected('a label')));
    cursor.take(SPACE);
  } while (cursor.take(/,\s*/y) && !cursor.peek(/[#}]/y));
  return { label: labels[0], neighbors: labels.slice(1), at };
}

/** Lists each edge at its other end too. A node that is only ever a neighbour is made here. */
function addReturnLinks(nodes: Map<number, LabelledNode>): void {
  const written = new Map([...nodes].map(([label, node]) => [label, new Set(node.neighbors)]));
  const links = [...nodes.values()].flatMap((from) => from.neighbors.map((to) => ({ from, to })));
  for (const { from, to } of links) {
    if (!nodes.has(to)) nodes.set(to, { label: to, neighbors: [], at: from.at });
    if (!written.get(to)?.has(from.label)) nodes.get(to)!.neighbors.push(from.label);
  }
}
