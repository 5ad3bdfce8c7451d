import type { Graph } from '../../../../cases/graph';
import type { Ref } from '../../../runner/observation';
import type { Step } from '../../../runner/steps';
import { NodeNames } from '../../../check/explain/node-names';

/** One word by which the drawing knows a node, or what stands in a node's place. */
export function idOf(ref: Ref): string {
  return typeof ref === 'number'
    ? String(ref)
    : `_${ref.replace(/\W/g, (character) => `-${character.charCodeAt(0)}`)}`;
}

/** 2, 2′, 2″: a copy's label, by how many had its value before it. */
export function withPrimes(value: number | string, earlier: number): string {
  return value + (['', '′', '″', '‴'][earlier] ?? '…');
}

/** The nodes of a traced call, as they are after the steps that it has followed. */
export class Heap {
  readonly names: NodeNames;
  /** The nodes that were given another's list. */
  readonly borrowers = new Set<number>();
  private readonly lists = new Map<number, Ref[]>();
  private readonly values = new Map<number, number | string>();

  constructor(private readonly graph: Graph) {
    this.names = new NodeNames(graph.length);
  }

  /** Says whether the step changed a node. */
  follow(step: Step): boolean {
    this.names.follow(step);
    switch (step.type) {
      case 'make':
      case 'value':
        this.values.set(step.node, step.value);
        return true;
      case 'link':
        this.lists.set(step.node, [...this.items(step.node), step.to]);
        return true;
      case 'list':
        this.lists.set(step.node, typeof step.items === 'string' ? [] : step.items);
        if (step.sharedWith === undefined) this.borrowers.delete(step.node);
        else this.borrowers.add(step.node);
        return true;
      default:
        return false;
    }
  }

  /** The input's node that this is, or whose value it has. */
  originalOf(ref: Ref): number | undefined {
    if (typeof ref === 'string') return undefined;
    return ref < this.graph.length ? ref : this.names.made.get(ref)?.original;
  }

  valueOf(node: number): number | string {
    return this.values.get(node) ?? node + 1;
  }

  items(node: number): Ref[] {
    return this.lists.get(node) ?? this.originalItems(node);
  }

  /** What a node of the input listed before the call. */
  originalItems(node: number): number[] {
    return this.graph[node]?.map((next) => next - 1) ?? [];
  }

  /** All that can be reached from `roots`, through the nodes that `passes`. */
  reach(roots: Ref[], passes: (node: number) => boolean = () => true): Set<Ref> {
    const reached = new Set(roots);
    for (const ref of reached)
      if (typeof ref === 'number' && passes(ref))
        for (const item of this.items(ref)) reached.add(item);
    return reached;
  }
}
