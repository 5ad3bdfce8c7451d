import type { Candidate } from '../../runner/findings';

/** An attempt as its host is sent it. */
export interface Code {
  /** The absolute path of the attempt's own file. */
  main: string;
  /** That file and the user's files that it imports, by absolute path. */
  modules: Record<string, Module>;
  /** What the source of the main file says about each function in it, by name. */
  functions: Record<string, FunctionFacts>;
}

export interface Module {
  /** CommonJS, with every statement on the line where the user wrote it. */
  code: string;
  /** Whether it uses `await` outside a function. */
  awaits: boolean;
  imports: Record<string, Import>;
}

export type Import =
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
export const IMPORT_META = '__kataMeta';
