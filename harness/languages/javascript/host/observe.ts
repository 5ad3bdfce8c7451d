import type { Observation, Ref } from '../../../runner/observation';
import { describe } from './describe';
import type { Input } from './input';
import type { Shape } from './node-reader';

/** A right answer holds at most three times the input's entries: the input and two copies. */
const BUDGET = { perEntry: 4, spare: 1000 };

/** Writes down what has become of an input, and what calls on it returned. */
export class Observer {
  private readonly nodeIds = new Map<unknown, number>();
  private readonly listIds = new Map<unknown, number>();
  private readonly nodes: Shape[];
  private readonly seen: Observation = {
    results: [],
    values: [],
    listOf: [],
    lists: [],
    views: [],
    cut: false,
  };
  private budget: number;

  constructor(private readonly input: Input) {
    this.nodes = input.nodes.slice();
    this.budget = BUDGET.spare + BUDGET.perEntry * input.entries;
  }

  observe(results: unknown[]): Observation {
    const { seen, nodes, input } = this;
    input.nodes.forEach((node, id) => this.nodeIds.set(node, id));
    input.lists.forEach((list, id) => this.listIds.set(list, id));
    seen.results = results.map((result) => this.nodeRef(result));
    // Reading a list may add to `nodes`, which makes this a breadth-first walk.
    for (let id = 0; id < nodes.length; id++) {
      const value = input.reader.valueOf(nodes[id]);
      seen.values.push(Number.isFinite(value) ? (value as number) : describe(value));
      seen.listOf.push(this.listRef(input.reader.listOf(nodes[id])));
    }
    for (let id = 0; id < input.nodes.length; id++) seen.lists[id] ??= [];
    seen.views = input.whileChanged(() => this.findViews());
    return seen;
  }

  private nodeRef(value: unknown): Ref {
    const known = this.nodeIds.get(value);
    if (known !== undefined) return known;
    if (!this.input.reader.isNode(value)) return describe(value);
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

  private findViews(): number[] {
    const views: number[] = [];
    for (let id = this.input.nodes.length; id < this.nodes.length; id++) {
      if (this.hasChanged(id)) views.push(id);
    }
    return views;
  }

  private hasChanged(id: number): boolean {
    const { values, listOf, lists } = this.seen;
    const { reader } = this.input;
    const node = this.nodes[id];
    const list = listOf[id];
    const first = typeof list === 'number' ? lists[list][0] : undefined;
    return (
      (typeof values[id] === 'number' && reader.valueOf(node) !== values[id]) ||
      (typeof first === 'number' && (reader.listOf(node) as unknown[])[0] !== this.nodes[first])
    );
  }
}
