/** What the player shows for a step. */
export interface Moment {
  sentence: string;
  /** The number of a listing in the page's "Source", and a line of it. */
  source: number;
  line: number;
  /** That line as the user knows it, which in a notebook is by its cell. */
  place: string;
  /** The nodes that the step is about, and the link if it makes one. */
  nodes: string[];
  link?: string;
  /** The call that the step begins. */
  enters?: string;
  /** Whether the innermost call is over after it. */
  leaves?: boolean;
  change?: TableChange;
}

/** What a step does to a table's entries, as a splice. A look-up is one that changes nothing. */
export interface TableChange {
  /** An index into the script's `tables`. */
  table: number;
  at: number;
  removed: number;
  added?: string;
}

/** One of the attempt's tables, with the first and last step at which it is shown. */
export interface TableSpan {
  name: string;
  first: number;
  last: number;
}

/** What a page tells its player in the browser. */
export interface Script {
  /** Each only once, since a loop has the same ones again and again. */
  moments: Moment[];
  /** For each step, the index of its moment. */
  steps: number[];
  tables: TableSpan[];
  opensAt: number;
  wrongAt?: number;
}
