import { type Case, valuesOf } from '../../cases/case';
import type { Observation, Ref } from './observation';

/** One returned copy beside its input. Nodes go by their index in the observation. */
export class Scene {
  /** The input's nodes are 0 to `size` - 1. */
  readonly size: number;
  readonly start: number;
  readonly originalValues: number[];
  /** Every node that the result reaches, breadth first. */
  readonly copy: number[] = [];
  /** For each of those but the first, the node through which it was reached. */
  readonly via: number[];
  private readonly byValue: Map<number | string, number>;

  constructor(
    readonly testCase: Case,
    readonly seen: Observation,
    readonly result: Ref,
  ) {
    this.size = testCase.graph.length;
    this.start = (testCase.start ?? 1) - 1;
    this.originalValues = valuesOf(testCase);
    this.byValue = new Map(this.originalValues.map((value, id) => [value, id]));
    this.via = new Array<number>(seen.values.length);
    if (typeof result === 'number') this.copy.push(result);
    for (const id of this.copy) {
      for (const next of this.items(id)) {
        if (typeof next === 'string' || next === result || this.via[next] !== undefined) continue;
        this.via[next] = id;
        this.copy.push(next);
      }
    }
  }

  get valuesAreUnique(): boolean {
    return this.byValue.size === this.size;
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

  /** The input node whose value this node has. */
  originalOf(id: number): number | undefined {
    return this.byValue.get(this.seen.values[id]);
  }

  /** "the copy of node 2", or what can be said of a node whose value is no original's. */
  nameOf(id: number): string {
    if (this.isInput(id)) return `the input's node ${this.originalValues[id]}`;
    if (this.originalOf(id) !== undefined) return `the copy of node ${this.seen.values[id]}`;
    return id === this.result ? 'the node you returned' : 'a node of the copy';
  }
}
