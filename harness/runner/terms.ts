import type { FailureKind } from './kinds';

/** The words that a language has for the kata's things. The judge speaks in these. */
export interface Terms {
  /** How its host spells a missing node. The first is the one to return for the empty graph. */
  nothing: string[];
  /** What holds a node's neighbours, and what maps originals to copies. */
  list: string;
  map: string;
  /** The node's fields on the online judge. */
  value: string;
  neighbors: string;
  /** As in "It threw TypeError". */
  threw: string;
  /** Advice that only makes sense in this language. The first that fits replaces the judge's. */
  hints: OwnHint[];
}

export interface OwnHint {
  kind: FailureKind;
  /** What the failure's message must match. */
  when?: RegExp;
  hint: string;
}

/** What each language's stub throws. */
export const NOT_WRITTEN = 'not written yet';
