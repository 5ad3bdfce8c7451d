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
  /** Whether a table that is passed to a function is copied, unless its parameter says otherwise. */
  copiesArguments?: true;
  /** What lasts from one call to the next, as in "a static field". */
  lasting: string;
  /**
   * Advice that only makes sense in this language: by the `code` of an error or a crash, or by the
   * host's name for a value that is no node. Each is a fact of the language, and no guess at a cause.
   */
  hints: Record<string, string | undefined>;
}

/** An attempt chooses the codes of its own errors, so `constructor` may be one. */
export function ownHint({ hints }: Terms, code = ''): string | undefined {
  return Object.hasOwn(hints, code) ? hints[code] : undefined;
}

/** What each language's stub throws. */
export const NOT_WRITTEN = 'not written yet';
