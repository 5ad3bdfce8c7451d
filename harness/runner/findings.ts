import type { Place } from './observation';

/** A function that could be a file's entry point. */
export interface Candidate {
  /** `name`, or `Owner.name` for a method. */
  name: string;
  /** Whether the file offers it to others. */
  exported: boolean;
  /** How many parameters it has, and how many a call must give. */
  parameters: { all: number; required: number };
  /** The file's other functions that it refers to. */
  mentions: string[];
}

/** A liberty that was taken with a file, for its author to know. */
export type Note =
  | { type: 'redeclared'; name: string }
  /** An import was not found, and gave only the node class. */
  | { type: 'stand-in'; name: string }
  /** The file's own node class has other fields than the online judge's. */
  | { type: 'fields'; value: string; neighbors: string }
  /** Code that the entry point does without has failed, and was passed over. */
  | { type: 'demo'; text: string; place?: Place }
  /** A whole sentence, for what only one language knows. */
  | { type: 'other'; text: string };

/** What is learnt about a file, by reading it or by loading it. */
export interface Findings {
  candidates?: Candidate[];
  notes?: Note[];
}
