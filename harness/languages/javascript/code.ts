import type { Candidate } from '../../runner/findings';

/** An attempt as its host is sent it. */
export interface Code {
  /** The absolute path of the attempt's own file. */
  main: string;
  /** That file and the user's files that it imports, by absolute path. */
  modules: Record<string, Module>;
  /** What the source of the main file says about each function in it, by name. */
  functions: Record<string, FunctionFacts>;
  /** What the file's own node class calls its fields, where that is not as on the online judge. */
  fields?: Fields;
}

export interface Fields {
  value: string;
  neighbors: string;
}

export const JUDGES_FIELDS: Fields = { value: 'val', neighbors: 'neighbors' };

export interface Compiled {
  /** A function of `MODULE_SCOPE`, which gives a function that runs the file as CommonJS. */
  code: string;
  /** Whether it uses `await` outside a function. */
  awaits: boolean;
  /** A source map, as JSON. Without one, each statement is on the line where the user wrote it. */
  map?: string;
  /** The user's word for each one that the compiler has put in its place. */
  renamed?: Record<string, string>;
}

export interface Module extends Compiled {
  imports: Record<string, Import>;
}

/** An `import` statement has its line, since it runs ahead of the statements around it. */
export type Import = Target & { line?: number };

export type Target =
  | { type: 'module'; file: string }
  | { type: 'package'; id: string }
  | { type: 'harness' }
  | { type: 'node-class' }
  | { type: 'missing' };

export interface FunctionFacts {
  /** How many parameters it has, and how many a call must give. Unknown for `f = g(…)`. */
  parameters?: Candidate['parameters'];
  /** The file's other functions that it refers to, directly or through one another. */
  reaches: string[];
}

/** Names through which rewritten code talks to the runner. */
export const DECLARE = '__kataDeclare';
export const REACH_LINE = '__kataAt';
export const IMPORT_META = '__kataMeta';

export const MODULE_SCOPE = [
  ...(['module', 'exports', 'require', '__filename', '__dirname'] as const),
  ...([DECLARE, REACH_LINE, IMPORT_META] as const),
];

/** The variable that tells a host how many megabytes one attempt may leave for the next to find. */
export const MOST_GARBAGE = 'KATA_MOST_GARBAGE';
