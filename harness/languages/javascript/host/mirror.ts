import type { Case } from '../../../../cases/case';
import type { Graph } from '../../../../cases/graph';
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

/** Putting an object in a set costs as much as all the rest, so only those in doubt are put in one. */
class Mirror {
  private readonly graph: Graph;
  private readonly values: number[] | undefined;
  private readonly start: number;
  private readonly met = new Set<unknown>();
  /** For each node, a list of the copy that begins with it. Only another such could be the same. */
  private readonly listBeginning: unknown[];

  constructor(
    { graph, values, start = 1 }: Case,
    private readonly input: Input,
    /** Whether a value alone tells one node of the copy from all the others. */
    private readonly byValue: boolean,
  ) {
    this.graph = graph;
    this.values = values;
    this.start = start - 1;
    this.listBeginning = new Array<unknown>(graph.length);
  }

  inputIsIntact(): boolean {
    const { nodes, lists, reader } = this.input;
    for (let id = 0; id < nodes.length; id++) {
      const row = this.graph[id];
      const list = lists[id];
      if (!this.hasValueOf(id, nodes[id])) return false;
      if (reader.listOf(nodes[id]) !== list || list.length !== row.length) return false;
      for (let index = 0; index < row.length; index++) {
        if (list[index] !== nodes[row[index] - 1]) return false;
      }
      // An original's list that is not empty holds originals, and so cannot pass for a copy's.
      if (row.length === 0) this.met.add(list);
      if (this.values) this.met.add(nodes[id]);
    }
    return true;
  }

  /** Goes through the graph and the result in step. Gives the copy of each node, if all agree. */
  walk(result: unknown): Shape[] | undefined {
    const { graph, start } = this;
    const copies = new Array<Shape>(graph.length);
    const queue = [start];
    if (!this.isNewNode(result, start)) return undefined;
    copies[start] = result;
    for (let head = 0; head < queue.length; head++) {
      const row = graph[queue[head]];
      const list = this.input.reader.listOf(copies[queue[head]]);
      if (!this.isNewList(list, row)) return undefined;
      for (let index = 0; index < row.length; index++) {
        const next = row[index] - 1;
        const item = list[index];
        if (copies[next] === undefined && this.isNewNode(item, next)) {
          copies[next] = item;
          queue.push(next);
        } else if (item === undefined || copies[next] !== item) return undefined;
      }
    }
    return queue.length === graph.length ? copies : undefined;
  }

  /** Whether a copy still has the values and first neighbours that it had. */
  holds(copies: Shape[]): boolean {
    for (let id = 0; id < copies.length; id++) {
      const row = this.graph[id];
      if (!this.hasValueOf(id, copies[id])) return false;
      if (row.length === 0) continue;
      const list = this.input.reader.listOf(copies[id]) as unknown[];
      if (list[0] !== copies[row[0] - 1]) return false;
    }
    return true;
  }

  private hasValueOf(id: number, node: Shape): boolean {
    return this.input.reader.valueOf(node) === (this.values ? this.values[id] : id + 1);
  }

  private isNewNode(item: unknown, id: number): item is Shape {
    const { reader, nodes } = this.input;
    if (!reader.isNode(item) || item === nodes[id]) return false;
    return this.hasValueOf(id, item) && (this.byValue || this.meet(item));
  }

  private isNewList(list: unknown, row: number[]): list is unknown[] {
    if (!Array.isArray(list) || list.length !== row.length) return false;
    if (row.length === 0) return this.meet(list);
    const rival = this.listBeginning[row[0] - 1];
    if (rival !== undefined) return rival !== list && this.meet(list);
    this.listBeginning[row[0] - 1] = list;
    return true;
  }

  /** False if it was met before. */
  private meet(object: unknown): boolean {
    return this.met.size < this.met.add(object).size;
  }
}
