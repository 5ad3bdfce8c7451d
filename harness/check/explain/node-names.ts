import type { Ref } from '../../runner/observation';
import type { Step } from '../../runner/steps';

const ORDINALS = ['second', 'third', 'fourth', 'fifth'];

/** A node that a traced call made. */
export interface Made {
  value: number | string;
  /** The input's node that has this value, if one has. */
  original?: number;
  /** How many other nodes had the value when this one got it. */
  earlier: number;
}

/** Names the nodes of a trace as the judge does. It must follow each step, since values change. */
export class NodeNames {
  readonly made = new Map<number, Made>();
  /** Those that have had the values of several originals, and so are the copy of none. */
  private readonly revalued = new Set<number>();

  /** The input's nodes are 0 to `size` - 1. */
  constructor(private readonly size: number) {}

  follow(step: Step): void {
    if ((step.type !== 'make' && step.type !== 'value') || step.node < this.size) return;
    const { node, value } = step;
    const before = this.made.get(node);
    if (before?.value === value) return;
    if (before?.original !== undefined) this.revalued.add(node);
    const earlier = [...this.made.values()].filter((other) => other.value === value).length;
    const isOriginal = Number.isInteger(value) && +value >= 1 && +value <= this.size;
    this.made.set(node, { value, original: isOriginal ? +value - 1 : undefined, earlier });
  }

  of(ref: Ref): string {
    if (typeof ref === 'string') return ref;
    if (ref < this.size) return `the input's node ${ref + 1}`;
    const made = this.made.get(ref);
    if (!made) return 'a node from before this call';
    if (this.revalued.has(ref)) return 'the reused node';
    const { value, original, earlier } = made;
    if (original === undefined) return `a node whose value is ${value}`;
    if (earlier === 0) return `the copy of node ${value}`;
    const ordinal = ORDINALS[earlier - 1];
    return ordinal ? `a ${ordinal} copy of node ${value}` : `copy ${earlier + 1} of node ${value}`;
  }
}
