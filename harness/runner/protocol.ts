import type { Case } from '../../cases/case';
import type { Observation, Place } from './observation';
import type { Candidate } from '../languages/entries';
import type { Program } from '../languages/javascript/program';
import type { Limits } from './limits';

/** Messages travel as lines of JSON on descriptors of their own, away from what an attempt prints. */
export const REQUEST_FD = 3;
export const REPLY_FD = 4;
export const WATCHDOG_FD = 5;

interface Conditions {
  limits: Limits;
  /** How many characters of printed output to send back for each load or call. */
  outputCap: number;
}

export type Request =
  /** Loads the program into a new realm. Answered by `loaded` or a mishap. */
  | ({ type: 'load'; program: Program } & Conditions)
  /** Answered for each case by `returned`, until the first mishap. */
  | ({ type: 'call'; entry: string; cases: Case[] } & Conditions)
  /** Forgets the program. Answered by `cleared`, or by the end of a process unfit for another. */
  | { type: 'clear' };

export interface Cleared {
  type: 'cleared';
}

export interface Printed {
  type: 'printed';
  text: string;
}

export interface Loaded {
  type: 'loaded';
  candidates: Candidate[];
}

export interface Returned {
  type: 'returned';
  observation: Observation;
}

export interface Threw {
  type: 'threw';
  /** Such as "TypeError: x is not a function". */
  text: string;
  overflow: boolean;
  /** The innermost frames in the user's own files. */
  places: Place[];
}

export interface PastLimit {
  type: 'past-limit';
  limit: keyof Limits;
  /** The limit that was in force, in its own unit. */
  amount: number;
}

export interface Ended {
  type: 'ended';
  /** Such as "exit code 3". */
  how: string;
}

/** The two ways in which a runner process stops answering. */
export type Death = PastLimit | Ended;
export type Mishap = Threw | Death;
