import { type Case, valuesOf } from '../../cases/case';
import type { Observation, Ref } from '../runner/observation';
import type { Terms } from '../runner/terms';

/** Stands for no node in a table of nodes. */
export const NONE = -1;

/** One returned copy beside its input. Nodes go by their index in the observation. */
export class Scene {
  /** The input's nodes are 0 to `size` - 1. */
  readonly size: number;
  readonly start: number;
  readonly originalValues: number[];
  /** Every node that the result reaches, breadth first. */
  readonly copy: number[] = [];
  /** For each of those but the first, the node through which it was reached. */
  readonly via: Int32Array;
  private readonly byValue?: Map<number | string, number>;

  constructor(
    readonly testCase: Case,
    readonly seen: Observation,
    readonly result: Ref,
    readonly terms: Terms,
  ) {
    this.size = testCase.graph.length;
    this.start = (testCase.start ?? 1) - 1;
    this.originalValues = valuesOf(testCase);
    this.byValue = testCase.values && new Map(testCase.values.map((value, id) => [value, id]));
    this.via = new Int32Array(seen.values.length).fill(NONE);
    if (typeof result === 'number') this.copy.push(result);
    for (const id of this.copy) {
      for (const next of this.items(id)) {
        if (typeof next === 'string' || next === result || this.via[next] !== NONE) continue;
        this.via[next] = id;
        this.copy.push(next);
      }
    }
  }

  get valuesAreUnique(): boolean {
    return !this.byValue || this.byValue.size === this.size;
  }

  isInput(id: number): boolean {
    return id < this.size;
  }

  /** What a node's list holds now. Nothing, if it has no list. */
  items(id: number): Ref[] {
    const list = this.seen.listOf[id];
    return typeof list === 'number' ? this.seen.lists[list] : [];
  }

  /** The same, for the rules that come after the one that finds every item to be a node. */
  neighbors(id: number): number[] {
    return this.items(id) as number[];
  }

  /** What an input node's list held before the call. */
  originalNeighbors(id: number): number[] {
    return this.testCase.graph[id].map((node) => node - 1);
  }

  /** Whether a node lists what `original` did, in order, taking each item as `standsFor` does. */
  listsInOrder(id: number, original: number, standsFor: (item: number) => unknown): boolean {
    const items = this.neighbors(id);
    const row = this.testCase.graph[original];
    if (items.length !== row.length) return false;
    for (let index = 0; index < row.length; index++) {
      if (standsFor(items[index]) !== row[index] - 1) return false;
    }
    return true;
  }

  /** The input node whose value this node has. */
  originalOf(id: number): number | undefined {
    const value = this.seen.values[id];
    if (this.byValue) return this.byValue.get(value);
    return typeof value === 'number' && this.originalValues[value - 1] === value
      ? value - 1
      : undefined;
  }

  /** "the copy of node 2", or what can be said of a node whose value is no original's. */
  nameOf(id: number): string {
    if (this.isInput(id)) return `the input's node ${this.originalValues[id]}`;
    if (this.originalOf(id) !== undefined) return `the copy of node ${this.seen.values[id]}`;
    return id === this.result ? 'the node you returned' : 'a node of the copy';
  }
}
