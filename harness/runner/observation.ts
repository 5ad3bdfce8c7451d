/** A line in one of the user's files. */
export interface Place {
  file: string;
  line: number;
}

/** The index of a node or a list in its table, or else words for what was found in its place. */
export type Ref = number | string;

/**
 * The objects that can be reached, after a call, from its result and from its input, with their
 * identities kept. For a graph of n nodes, nodes 0 to n - 1 are the input's own, in order, and
 * lists 0 to n - 1 are the arrays that those were given. All others are numbered as they were met,
 * breadth first.
 */
export interface Observation {
  /** What each call returned. */
  results: Ref[];
  /** For each node: its value if that is a finite number, or else words for it. */
  values: (number | string)[];
  /** For each node: its `neighbors` array. */
  listOf: Ref[];
  /** For each array: its items. */
  lists: Ref[][];
  /** New nodes that changed when the input was changed afterwards: views of it, not copies. */
  views: number[];
  /** Whether the walk gave up, having met far more than a copy can hold. */
  cut: boolean;
}
