/** What the probes in a program mean. A probe's number is its index among the sites. */
import type { Place } from '../../../runner/observation';
import type { Span } from '../../../runner/steps';
import type { Key } from './dialect';

export interface ProbeMap {
  sites: Site[];
  outline: Span[];
  /** Where each variable that is outside any function is declared. */
  outer: Map<string, Place>;
}

export interface Statement {
  span: Span & { declares: string[]; mentions: string[] };
  /** Those of the variables that it reads that are fields or globals. */
  outerUses: string[];
  /** What it returns, if that is a constant. */
  constant?: string;
  makesTable?: boolean;
  /** Whether it gives a node another list, as opposed to adding to the one that it has. */
  replacesList?: boolean;
}

export interface Target {
  /** As it is written, without `this`. */
  name: string;
  /** False for a field of some other object. */
  isVariable: boolean;
  /** The function whose variable it is, if it is any function's. */
  owner?: string;
  /** Whether its new value comes from its old one. */
  update: boolean;
  /** Whether a loop's heading sets it afresh, before the rounds that update it. */
  starts?: boolean;
}

export type Site = { statement: Statement } &
  /** A loop's line begins `again` after each round. */
  (
    | { type: 'line'; again?: boolean }
    /** Takes a value for each target. */
    | { type: 'set'; targets: Target[] }
    /** Takes a value for each parameter. `body` is a function's one expression. */
    | { type: 'call'; name: string; parameters: string[]; body?: Statement }
    | { type: 'result' | 'leave' | 'unwind' }
    /** Takes a node's list, or what may be a new node. */
    | { type: 'value' }
    | { type: 'table'; name: string }
    /** `table` is the site that has just reported the table. */
    | { type: 'key'; table: number; use: Key['use'] }
  );
