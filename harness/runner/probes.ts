/**
 * What the recorder in a Java, Go or C++ host sends during a traced call. It knows nothing of the
 * source: each probe in the code hands it a number and some values, and it tells what has changed.
 */
import type { Ended, Returned, Threw } from './protocol';
import type { Trace } from './steps';

/** Of a longer list or array, a recorder tells only so many items. */
export const MOST_ITEMS = 1024;

/** The site of the host's own two probes: one with the input's nodes, and one after the call. */
export const HOST_SITE = -1;

/**
 * A node or a table, by the recorder's number for it. All else is words: a number in digits,
 * `true`, `false`, the language's null, text in double quotes, or a phrase such as "a list".
 */
export type Value = number | string;

/** Sent at once, so that nothing is lost if the process dies. */
export interface Probe {
  type: 'probe';
  site: number;
  values: Value[];
  /** The state of each object that is new, or has changed since the last probe. In any order. */
  changes: State[];
  /** Differs from one thread to another. */
  thread?: number;
}

export type State = NodeState | TableState;

export interface NodeState {
  id: number;
  kind: 'node';
  value: number | string;
  list: Value;
}

/** A node's own list is a table like any other. A table inside a table is only words. */
export interface TableState {
  id: number;
  /** A `list` is any sequence: an array, a queue or a stack too. */
  kind: 'list' | 'set' | 'map';
  /** The items, or a map's keys. A pair or the like stands for the first node in it, if any. */
  items: Value[];
  /** A map's values, in the order of its keys. */
  values?: Value[];
  /** Where the items are kept, in a language in which two lists can have the same ones. */
  storage?: string;
}

/** Works out the steps of one call from its probes. */
export interface ProbeReader {
  /** Only after other calls can a table or a node be left over. */
  begin(afterOtherCalls: boolean): void;
  /** False means that it wants no more, and that the process should be ended. */
  read(probe: Probe): boolean;
  /** Takes null for a call that was stopped. Gives a clause on why, if there is no trace. */
  finish(end: Returned | Threw | Ended | null): Trace | string;
}
