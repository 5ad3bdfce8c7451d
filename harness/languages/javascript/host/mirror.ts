import { type Case, valuesOf } from '../../../../cases/case';
import type { Input } from './input';
import type { Shape } from './node-reader';

/**
 * Whether each result is the input over again, lists in order, sharing nothing, and the input is as
 * it was. Most calls are, and need no observation. No says nothing: the judge must then decide.
 */
export function mirrors(testCase: Case, input: Input, results: unknown[]): boolean {
  if (testCase.graph.length === 0) return results.every((result) => result === null);
  const mirror = new Mirror(testCase, input, results.length === 1 && !testCase.values);
  if (!mirror.inputIsIntact()) return false;
  const copies: Shape[][] = [];
  for (const result of results) {
    const copy = mirror.walk(result);
    if (!copy) return false;
    copies.push(copy);
  }
  return testCase.frozen || input.whileChanged(() => copies.every((copy) => mirror.holds(copy)));
}

class Mirror {
  private readonly values: number[];
  private readonly met = new Set<unknown>();

  constructor(
    private readonly testCase: Case,
    private readonly input: Input,
    /** Whether a value alone tells one node of the copy from all the others. */
    private readonly byValue: boolean,
  ) {
    this.values = valuesOf(testCase);
  }

  inputIsIntact(): boolean {
    const { nodes, lists, reader } = this.input;
    return this.testCase.graph.every((row, id) => {
      const list = lists[id];
      if (reader.valueOf(nodes[id]) !== this.values[id]) return false;
      if (reader.listOf(nodes[id]) !== list || list.length !== row.length) return false;
      for (let index = 0; index < row.length; index++) {
        if (list[index] !== nodes[row[index] - 1]) return false;
      }
      // An original's list that is not empty holds originals, and so cannot pass for a copy's.
      if (row.length === 0) this.met.add(list);
      if (this.testCase.values) this.met.add(nodes[id]);
      return true;
    });
  }

  /** Goes through the graph and the result in step. Gives the copy of each node, if all agree. */
  walk(result: unknown): Shape[] | undefined {
    const { graph, start = 1 } = this.testCase;
    const { reader } = this.input;
    const copies = new Array<Shape>(graph.length);
    const queue = [start - 1];
    if (!this.isNew(result, start - 1)) return undefined;
    copies[start - 1] = result;
    for (const id of queue) {
      const row = graph[id];
      const list = reader.listOf(copies[id]);
      if (!Array.isArray(list) || list.length !== row.length || !this.meet(list)) return undefined;
      for (let index = 0; index < row.length; index++) {
        const next = row[index] - 1;
        const item: unknown = list[index];
        if (copies[next] === undefined && this.isNew(item, next)) {
          copies[next] = item;
          queue.push(next);
        } else if (item === undefined || copies[next] !== item) return undefined;
      }
    }
    return queue.length === graph.length ? copies : undefined;
  }

  /** Whether a copy still has the values and first neighbours that it had. */
  holds(copies: Shape[]): boolean {
    const { reader } = this.input;
    return this.testCase.graph.every(
      (row, id) =>
        reader.valueOf(copies[id]) === this.values[id] &&
        (row.length === 0 || (reader.listOf(copies[id]) as unknown[])[0] === copies[row[0] - 1]),
    );
  }

  private isNew(item: unknown, id: number): item is Shape {
    const { reader, nodes } = this.input;
    if (!reader.isNode(item) || item === nodes[id]) return false;
    return reader.valueOf(item) === this.values[id] && (this.byValue || this.meet(item));
  }

  /** False if it was met before. */
  private meet(object: unknown): boolean {
    return this.met.size < this.met.add(object).size;
  }
}
