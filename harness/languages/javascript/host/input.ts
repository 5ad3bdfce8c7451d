import type { Fields } from '../code';
import { NodeReader, type Shape } from './node-reader';

/** The objects of an input, noted before the call that may change them. */
export class Input {
  readonly reader: NodeReader;
  readonly nodes: Shape[];
  readonly lists: unknown[][];
  /** How many nodes and links it had. */
  readonly entries: number;

  constructor(nodes: object[], fields: Fields) {
    this.reader = new NodeReader(fields);
    this.nodes = nodes as Shape[];
    this.lists = new Array<unknown[]>(nodes.length);
    this.entries = nodes.length;
    for (let id = 0; id < nodes.length; id++) {
      this.lists[id] = this.reader.listOf(this.nodes[id]) as unknown[];
      this.entries += this.lists[id].length;
    }
  }

  freeze(): void {
    for (const each of [...this.nodes, ...this.lists]) Object.freeze(each);
  }

  /** Changes each node's value and first neighbour for a moment, to see who else changes. */
  whileChanged<Seen>(look: () => Seen): Seen {
    const { nodes, lists } = this;
    const values = new Array<unknown>(nodes.length);
    const firsts = new Array<unknown>(nodes.length);
    for (let id = 0; id < nodes.length; id++) {
      values[id] = nodes[id][this.reader.fields.value];
      if (lists[id].length > 0) firsts[id] = lists[id][0];
    }
    for (let id = 0; id < nodes.length; id++) this.set(id, -1 - id, firsts[id] && nodes[id]);
    const seen = look();
    for (let id = 0; id < nodes.length; id++) this.set(id, values[id], firsts[id]);
    return seen;
  }

  private set(id: number, value: unknown, first: unknown): void {
    try {
      this.nodes[id][this.reader.fields.value] = value;
      if (first) this.lists[id][0] = first;
    } catch {
      // A frozen node cannot change, so nothing can follow it.
    }
  }
}
