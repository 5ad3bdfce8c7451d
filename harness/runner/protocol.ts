/** What the harness and a host say to each other. docs/adding-a-language.md is the longer account. */
import type { Case } from '../../cases/case';
import type { Graph } from '../../cases/graph';
import type { Limits } from './limits';
import type { Observation, Place } from './observation';
import type { Trace } from './steps';

/**
 * A request is a line of JSON. So is a reply, with this character before it, as in RFC 7464. All
 * else that a host writes among its replies is what the attempt printed.
 */
export const REPLY_MARK = '\x1e';

export const PULSE_SECONDS = 0.02;

/** Any request may also be answered by a mishap, which ends it. */
export type Request =
  /** Loads a program. Past `outputCap` characters in one load or call, printing may be dropped. */
  | { type: 'load'; code: unknown; outputCap: number }
  /** Answered for each case by `returned`, or, if `brief`, by `mirrored` where that is true. */
  | { type: 'call'; entry: string; cases: Case[]; brief: boolean }
  /** Answered by `traced`, or else by probes (see probes.ts) and then as a call is. */
  | { type: 'trace'; entry: string; case: Case }
  /** Comes before another load. Answered by `ready`, or by the end of a process unfit for one. */
  | { type: 'clear'; next: 'same' | 'other' }
  | TimingRequest;

export type TimingRequest = { slot: number } & (
  | /** Builds an input to time an entry on, or the floor if that is null. Answered by `staged`. */
    { type: 'stage'; entry: string | null; graph: Graph }
    /** Clones that input for about so long, and at least once. */
  | { type: 'time'; seconds: number }
  /** Runs a benny suite on that input for about so long. Only the JavaScript host is asked. */
  | { type: 'benny'; seconds: number }
  | { type: 'weigh' }
  /** Relinks the staged nodes in place as the case has them, then answers as to a brief call. */
  | { type: 'vet'; case: Case }
);

/** A host's first words, before any of the user's code has run. */
export interface Ready {
  type: 'ready';
}

/** Sent every `PULSE_SECONDS` while a request is being worked on, by a thread of its own. */
export interface Pulse {
  type: 'pulse';
  /** Processor time since the last beat, whether that was sent or not. */
  seconds: number;
  /** Memory in use, beyond what the process held when it was ready. */
  megabytes: number;
  /** The same for memory that was asked for, whether or not it was used. */
  reserved?: number;
  /** Where the attempt is, innermost first. */
  places?: Place[];
}

export interface Loaded {
  type: 'loaded';
}

/** The source is not valid in its language. */
export interface Rejected {
  type: 'rejected';
  message: string;
  place?: Place;
  /** For a syntax error, the parser's own words. */
  syntax?: string;
  /** If the online judge would take it: a clause on what that has, and what to install. */
  unavailable?: string;
}

export interface Returned {
  type: 'returned';
  observation: Observation;
}

/** The result is the input over again, lists in order, sharing nothing; the input is unchanged. */
export interface Mirrored {
  type: 'mirrored';
}

export interface Traced {
  type: 'traced';
  trace: Trace;
  /** How the call ended. Null if the trace was cut, after which the process is ended. */
  end: Returned | Threw | Ended | null;
}

export interface Staged {
  type: 'staged';
}

export interface Timed {
  type: 'timed';
  /** For one clone, on average. */
  nanoseconds: number;
}

/** benny's own figures: clones in a second, and its margin of error in per cent. */
export interface BennyResult {
  type: 'benny-result';
  ops: number;
  margin: number;
}

/** Bytes for one clone, where the language can tell. */
export interface Weighed {
  type: 'weighed';
  allocated: number | null;
  retained: number | null;
}

export interface Threw {
  type: 'threw';
  /** Such as "TypeError: x is not a function". */
  text: string;
  /** The kind of error, such as the name of its class. Hints go by this, and never by the text. */
  code?: string;
  overflow: boolean;
  /** The innermost frames in the user's own files; in a load, then the statements that were running. */
  places: Place[];
  /** As for `Rejected`. */
  unavailable?: string;
}

/** The language itself refused the attempt more memory. */
export interface OutOfMemory {
  type: 'out-of-memory';
  places?: Place[];
}

export interface Ended {
  type: 'ended';
  /** Such as "exit code 3". */
  how: string;
  /** A sentence on what the attempt did to end it, where that is known. */
  cause?: string;
  /** The kind of cause, as for `Threw`. */
  code?: string;
  places?: Place[];
}

/** The harness's own finding, from the pulses. */
export interface PastLimit {
  type: 'past-limit';
  limit: keyof Limits;
  /** The limit that was in force, in its own unit. */
  amount: number;
  places?: Place[];
}

export type Success =
  Ready | Loaded | Rejected | Returned | Mirrored | Traced | Staged | Timed | BennyResult | Weighed;

export type Reply = Success | Pulse | Threw | OutOfMemory | Ended;

export type Mishap = Threw | PastLimit | Ended;

export function isMishap(outcome: Success | Mishap): outcome is Mishap {
  return outcome.type === 'threw' || outcome.type === 'past-limit' || outcome.type === 'ended';
}
