import type { Place, Ref } from './observation';

/**
 * One thing that a traced call did, the same for every language. For a graph of n nodes, nodes 0 to
 * n - 1 are the input's own, and the others are numbered as they are made.
 */
export type Action =
  /** The line began to run. */
  | { type: 'line' }
  /** One of the user's functions was entered, with this as its first argument. */
  | { type: 'call'; name: string; argument?: Ref }
  | { type: 'return'; value: Ref }
  | { type: 'throw'; text: string }
  /** A node was made, with an empty list. Any other list follows as a step of its own. */
  | { type: 'make'; node: number; value: number | string }
  /** An item was added at the end of a node's list. */
  | { type: 'link'; node: number; to: Ref }
  /** A node's list was replaced or changed in another way. Words stand for what is no list. */
  | { type: 'list'; node: number; items: Ref[] | string; sharedWith?: number }
  | { type: 'value'; node: number; value: number | string }
  /** A node was given a field that nodes do not have. */
  | { type: 'property'; node: number; name: string }
  /** A key was sought in the map, set or list that the code calls `table`. */
  | { type: 'look-up'; table: string; key: Ref; hit: boolean; found?: Ref }
  | { type: 'store'; table: string; key: Ref; value?: Ref };

export type Step = Place & Action;

/** What a traced call did, in order. */
export interface Trace {
  steps: Step[];
  /** Whether the call went on after the last step. */
  cut: boolean;
}
