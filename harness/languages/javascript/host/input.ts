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
    this.lists = this.nodes.map((node) => this.reader.listOf(node) as unknown[]);
    this.entries = this.lists.reduce((sum, list) => sum + list.length + 1, 0);
  }

  freeze(): void {
    for (const each of [...this.nodes, ...this.lists]) Object.freeze(each);
  }

  /** Changes each node's value and first neighbour for a moment, to see who else changes. */
  whileChanged<Seen>(look: () => Seen): Seen {
    const values = this.nodes.map((node) => node[this.reader.fields.value]);
    const firsts = this.lists.map((list) => list[0]);
    this.nodes.forEach((node, id) => this.set(id, -1 - id, firsts[id] && node));
    const seen = look();
    values.forEach((value, id) => this.set(id, value, firsts[id]));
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
