import type { Place, Ref } from './observation';

/** A trace is cut at so many steps, or when a call has made so many nodes. */
export const TRACE_BOUNDS = { steps: 10_000, spareNodes: 150, nodesPerOriginal: 2 };

/**
 * One thing that a traced call did, the same for every language. For a graph of n nodes, nodes 0 to
 * n - 1 are the input's own, and the others are numbered as they are first seen.
 */
export type Action = Move | NodeAction | TableAction;

type Move =
  /** The line began to run. A loop's own line begins again for each round. */
  | { type: 'line' }
  /**
   * One of the user's functions was entered. A `return` or a `throw` closes each of these. The
   * `argument` is the first of its `parameters` that holds a node, or else the first.
   */
  | { type: 'call'; name: string; argument?: Ref; parameters?: Record<string, Ref> }
  /** It is `implicit` if the function ran off its end. */
  | { type: 'return'; value: Ref; implicit?: boolean }
  | { type: 'throw'; text: string }
  /**
   * A variable was set: by an `update` such as `+=`, or afresh. It is a variable of the function
   * `owner`, where that is known.
   */
  | { type: 'assign'; name: string; value: Ref; owner?: string; update?: boolean }
  /** A field was read from a value that has none of that name, and no error came of it. */
  | { type: 'absent'; name: string; from: Ref };

type NodeAction =
  /** A node was made, or an `old` one from an earlier call was met. Its list follows, unless empty. */
  | { type: 'make'; node: number; value: number | string; old?: boolean }
  /** The list of one of the input's nodes was read. */
  | { type: 'read'; node: number }
  /** An item was added at the end of a node's list. */
  | { type: 'link'; node: number; to: Ref }
  /** A node's list was replaced or changed in another way. Words stand for what is no list. */
  | { type: 'list'; node: number; items: Ref[] | string; sharedWith?: number }
  | { type: 'value'; node: number; value: number | string }
  /** A node was given a field that nodes do not have. */
  | { type: 'property'; node: number; name: string };

/**
 * A table is a map, set, queue or list other than a node's, and goes by the first name that the code
 * gave it. Two tables of one name differ in their `id`. A key that is a number is written in digits.
 * `as` is the text that a key was turned into.
 */
type TableAction = { table: string; id?: number } & (
  | /**
     * A new table was made, with so many places if it is an array. What it starts with follows as
     * stores. One that is passed by value is made anew at the heading of the function that gets it.
     * One that is cleared or rearranged starts again in the same way, with the same `id`.
     */
    { type: 'table'; size?: number }
  | { type: 'look-up'; key: Ref; as?: string; hit: boolean; found?: Ref }
  /**
   * What goes into a set or a queue is a key without a value. In a list, a queue or a stack it goes
   * in or comes out `at` an index, where -1 is the end.
   */
  | { type: 'store'; key: Ref; as?: string; value?: Ref; at?: number }
  | { type: 'remove'; key: Ref; at?: number }
);

export type Step = Place & Action;

/** A function, or a statement in one, from its first line to its last. */
export interface Span extends Place {
  type: 'function' | 'loop' | 'branch' | 'statement';
  last: number;
  /** The variables that it sets, or has as parameters, apart from the statements inside it. */
  sets: string[];
  /** Those that it reads, likewise. */
  uses: string[];
  /** The variables that it declares for its block, or that a function has for its whole body. */
  declares?: string[];
  /** The fields that it names and the functions and methods that it calls, likewise. */
  mentions?: string[];
  /** For a branch, the line on which its `else` part begins. */
  otherwise?: number;
  /** How a statement leaves the run of those around it. */
  jump?: 'return' | 'break' | 'continue' | 'throw';
}

/** A variable that an earlier call has changed, at the line that declares it. */
export interface Leftover extends Place {
  name: string;
}

/** What a traced call did, in order. */
export interface Trace {
  steps: Step[];
  /** Whether the call went on after the last step. */
  cut: boolean;
  /** What could have run. Each statement here gives a `line` step when it does. */
  outline?: Span[];
  leftovers?: Leftover[];
}
