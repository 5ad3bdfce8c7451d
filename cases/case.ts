import type { Graph } from './graph';

/** One input for an attempt. The kata's own cases have only a graph; traits use the rest. */
export interface Case {
  graph: Graph;
  /** The value of each node, where it is not the node's number. */
  values?: number[];
  /** The node handed to the attempt, where it is not node 1. */
  start?: number;
  /** Freeze every node and neighbour list of the input. */
  frozen?: boolean;
  /** Clone the same input twice, on the same instance. */
  twice?: boolean;
  /** Require each neighbour list in its original order. */
  ordered?: boolean;
}

export function valuesOf({ graph, values }: Case): number[] {
  return values ?? graph.map((_, index) => index + 1);
}
