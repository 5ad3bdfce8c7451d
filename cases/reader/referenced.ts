import type { Cursor } from './cursor';
import { type Draft, draftFromLabels } from './draft';
import { Fields, List, type Value } from './value';

const FORM = 'Write a node like {"$id":"1","val":1,"neighbors":[{"$ref":"2"}]}';

interface Described {
  id: string;
  label: number;
  neighbors: Fields[];
  at: number;
}

/** Reads nested JSON in which a node is spelt out once, with `$id`, and is a `$ref` elsewhere. */
export function draftReferenced(root: Fields, cursor: Cursor): Draft {
  const byId = new Map<string, Described>();
  const labels = new Set<number>();
  const queue = [root];
  for (const object of queue) {
    const node = describe(object, cursor);
    if (byId.has(node.id)) cursor.fail(`two nodes have the $id ${node.id}. Change one`, node.at);
    if (labels.has(node.label))
      cursor.fail(`two nodes have the val ${node.label}. Change one`, node.at);
    byId.set(node.id, node);
    labels.add(node.label);
    for (const next of node.neighbors) if (!next.fields.has('$ref')) queue.push(next);
  }
  const labelOf = ({ fields, at }: Fields): number => {
    const id = idOf(fields.has('$ref') ? fields.get('$ref') : fields.get('$id'));
    const node = id === undefined ? undefined : byId.get(id);
    return node?.label ?? cursor.fail(`$ref ${id} is the $id of no node. ${FORM}`, at);
  };
  const nodes = [...byId.values()];
  return draftFromLabels(
    nodes.map((node) => ({ ...node, neighbors: node.neighbors.map(labelOf) })),
  );
}

function describe({ fields, at }: Fields, cursor: Cursor): Described {
  const lacks = (what: string): never => cursor.fail(`this object has no ${what}. ${FORM}`, at);
  const id = idOf(fields.get('$id')) ?? lacks('"$id"');
  const label = fields.get('val') ?? fields.get('label');
  const list = fields.get('neighbors');
  if (typeof label !== 'number' || !Number.isInteger(label))
    return lacks('whole number as its "val"');
  if (!(list instanceof List) || !list.items.every((item) => item instanceof Fields)) {
    return lacks('list of nodes as its "neighbors"');
  }
  return { id, label, neighbors: list.items, at };
}

function idOf(value: Value | undefined): string | undefined {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}
