import type { FailureKind } from '../runner/kinds';

/** The part of an observation that a fault is about. Nodes go by their index there. */
export type Flaw =
  | { type: 'result' }
  | { type: 'no-list' | 'view' | 'input'; node: number }
  /** An item of a node's list is no copy, or is one link too many. */
  | { type: 'item' | 'extra'; node: number; index: number }
  | { type: 'shared-list' | 'twice'; node: number; other: number }
  | { type: 'value'; node: number; original?: number }
  | { type: 'missing'; node: number; original: number };

/** What is wrong with one call. Its hint says what a right copy needs, and claims no cause. */
export interface Fault {
  kind: FailureKind;
  message: string;
  hint: string;
  flaw?: Flaw;
}
