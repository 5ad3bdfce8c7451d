import type { Observation, Ref } from '../../../runner/observation';
import type { Node } from '../node';
import { describe } from './describe';

/** A right answer holds at most three times the input's entries: the input and two copies. */
const BUDGET = { perEntry: 4, spare: 1000 };

function valueOf(node: Node): unknown {
  return 'val' in node ? node.val : (node as Node).label;
}

function isNode(value: unknown): value is Node {
  const object = Object(value) as object;
  return object === value && 'neighbors' in object && ('val' in object || 'label' in object);
}

/** Knows an input's objects from before the call, and afterwards writes down what became of them. */
export class Observer {
  private readonly inputLists: Node[][];
  private readonly nodeIds = new Map<unknown, number>();
  private readonly listIds = new Map<unknown, number>();
  private readonly nodes: Node[];
  private readonly seen: Observation = {
    results: [],
    values: [],
    listOf: [],
    lists: [],
    views: [],
    cut: false,
  };
  private budget: number;

  constructor(private readonly input: Node[]) {
    this.nodes = input.slice();
    this.inputLists = input.map(({ neighbors }) => neighbors);
    const entries = this.inputLists.reduce((sum, list) => sum + list.length + 1, 0);
    this.budget = BUDGET.spare + BUDGET.perEntry * entries;
  }

  observe(results: unknown[]): Observation {
    const { seen, nodes } = this;
    this.input.forEach((node, id) => this.nodeIds.set(node, id));
    this.inputLists.forEach((list, id) => this.listIds.set(list, id));
    seen.results = results.map((result) => this.nodeRef(result));
    // Reading a list may add to `nodes`, which makes this a breadth-first walk.
    for (let id = 0; id < nodes.length; id++) {
      const value = valueOf(nodes[id]);
      seen.values.push(Number.isFinite(value) ? (value as number) : describe(value));
      seen.listOf.push(this.listRef(nodes[id].neighbors));
    }
    for (let id = 0; id < this.input.length; id++) seen.lists[id] ??= [];
    seen.views = this.findViews();
    return seen;
  }

  private nodeRef(value: unknown): Ref {
    const known = this.nodeIds.get(value);
    if (known !== undefined) return known;
    if (!isNode(value)) return describe(value);
    this.nodeIds.set(value, this.nodes.length);
    return this.nodes.push(value) - 1;
  }

  private listRef(list: unknown): Ref {
    if (!Array.isArray(list)) return describe(list);
    let id = this.listIds.get(list);
    if (id === undefined) this.listIds.set(list, (id = this.listIds.size));
    this.seen.lists[id] ??= this.readList(list);
    return id;
  }

  private readList(list: unknown[]): Ref[] {
    const { length } = list;
    const items = new Array<Ref>(Math.min(length, this.budget));
    this.budget -= items.length;
    this.seen.cut ||= items.length < length;
    for (let index = 0; index < items.length; index++) items[index] = this.nodeRef(list[index]);
    return items;
  }

  /** Changes each input node's value and first neighbour for a moment, to see who else changes. */
  private findViews(): number[] {
    const { input, inputLists, nodes } = this;
    const values = input.map(({ val }) => val);
    const firsts = inputLists.map((list) => list[0]);
    const setInput = (value: (id: number) => number, first: (id: number) => Node): void =>
      input.forEach((node, id) => {
        try {
          node.val = value(id);
          if (firsts[id]) inputLists[id][0] = first(id);
        } catch {
          // A frozen node cannot change, so nothing can follow it.
        }
      });

    setInput(
      (id) => -1 - id,
      (id) => input[id],
    );
    const views: number[] = [];
    for (let id = input.length; id < nodes.length; id++) if (this.hasChanged(id)) views.push(id);
    setInput(
      (id) => values[id],
      (id) => firsts[id],
    );
    return views;
  }

  private hasChanged(id: number): boolean {
    const { values, listOf, lists } = this.seen;
    const node = this.nodes[id];
    const list = listOf[id];
    const first = typeof list === 'number' ? lists[list][0] : undefined;
    return (
      (typeof values[id] === 'number' && valueOf(node) !== values[id]) ||
      (typeof first === 'number' && node.neighbors[0] !== this.nodes[first])
    );
  }
}
