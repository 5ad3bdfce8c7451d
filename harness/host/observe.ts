import type { Observation, Ref } from '../judge/observation';
import type { Node } from '../node';
import { describe } from './describe';

/** A right answer holds at most three times the input's entries: the input and two copies. */
const BUDGET = { perEntry: 4, spare: 1000 };

function valueOf(node: Node): unknown {
  return 'val' in node ? node.val : (node as Node).label;
}

/** Knows an input's objects from before the call, and afterwards writes down what became of them. */
export class Observer {
  private readonly nodeIds = new Map<unknown, number>();
  private readonly listIds = new Map<unknown, number>();
  private readonly nodes: Node[] = [];
  private readonly seen: Observation = {
    results: [],
    values: [],
    listOf: [],
    lists: [],
    views: [],
    cut: false,
  };
  private budget = BUDGET.spare;

  constructor(private readonly input: Node[]) {
    for (const node of input) {
      this.nodeIds.set(node, this.nodes.push(node) - 1);
      this.listIds.set(node.neighbors, this.listIds.size);
      this.budget += BUDGET.perEntry * (node.neighbors.length + 1);
    }
  }

  observe(results: unknown[]): Observation {
    const { seen, nodes } = this;
    seen.results = results.map((result) => this.nodeRef(result));
    // Reading a list may add to `nodes`, which makes this a breadth-first walk.
    for (const node of nodes) {
      const value = valueOf(node);
      seen.values.push(Number.isFinite(value) ? (value as number) : describe(value));
      seen.listOf.push(this.listRef(node.neighbors));
    }
    for (let id = 0; id < this.listIds.size; id++) seen.lists[id] ??= [];
    seen.views = this.findViews();
    return seen;
  }

  private nodeRef(value: unknown): Ref {
    const known = this.nodeIds.get(value);
    if (known !== undefined) return known;
    const isObject = Object(value) === value;
    const node = value as Node;
    if (!isObject || !('neighbors' in node) || !('val' in node || 'label' in node))
      return describe(value);
    this.nodeIds.set(node, this.nodes.length);
    return this.nodes.push(node) - 1;
  }

  private listRef(list: unknown): Ref {
    if (!Array.isArray(list)) return describe(list);
    const id = this.listIds.get(list) ?? this.listIds.size;
    this.listIds.set(list, id);
    this.seen.lists[id] ??= this.readList(list);
    return id;
  }

  private readList(list: unknown[]): Ref[] {
    const { length } = list;
    const count = Math.min(length, this.budget);
    this.budget -= count;
    this.seen.cut ||= count < length;
    const items: Ref[] = [];
    for (let index = 0; index < count; index++) items.push(this.nodeRef(list[index]));
    return items;
  }

  /** Disturbs the input for a moment, and sees which of the new nodes feel it. */
  private findViews(): number[] {
    const { input, nodes, seen } = this;
    const lists = input.map(({ neighbors }) => neighbors);
    const values = input.map(({ val }) => val);
    const lengths = lists.map((list) => list?.length);
    input.forEach((node, id) => {
      Reflect.set(node, 'val', NaN);
      if (Array.isArray(lists[id])) Reflect.set(lists[id], lengths[id], node);
    });
    const views: number[] = [];
    for (let id = input.length; id < nodes.length; id++) {
      const list = seen.listOf[id];
      const sameValue =
        typeof seen.values[id] === 'string' || valueOf(nodes[id]) === seen.values[id];
      const sameList =
        typeof list === 'string' ||
        seen.cut ||
        nodes[id].neighbors.length === seen.lists[list].length;
      if (!sameValue || !sameList) views.push(id);
    }
    input.forEach((node, id) => {
      Reflect.set(node, 'val', values[id]);
      if (Array.isArray(lists[id])) Reflect.set(lists[id], 'length', lengths[id]);
    });
    return views;
  }
}
