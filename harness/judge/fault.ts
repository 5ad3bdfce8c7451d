import type { FailureKind } from '../runner/kinds';
import type { Terms } from '../runner/terms';

/** The part of an observation that a fault is about. Nodes go by their index there. */
export type Flaw =
  | { type: 'result' }
  | { type: 'no-list' | 'view' | 'input'; node: number }
  /** An item of a node's list is no copy, or is one link too many. */
  | { type: 'item' | 'extra'; node: number; index: number }
  | { type: 'shared-list' | 'twice'; node: number; other: number }
  | { type: 'value'; node: number; original?: number }
  | { type: 'missing'; node: number; original: number };

/** What is wrong with one call, and what usually mends it. */
export interface Fault {
  kind: FailureKind;
  message: string;
  hint: string;
  flaw?: Flaw;
}

/** Puts the language's own advice in place of the general one, where it has any. */
export function advised(fault: Fault, { hints }: Terms): Fault {
  const own = hints.find(
    ({ kind, when }) => kind === fault.kind && (when?.test(fault.message) ?? true),
  );
  return own ? { ...fault, hint: own.hint } : fault;
}
