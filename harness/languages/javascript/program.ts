import type { Place } from '../../runner/observation';

/** An attempt made ready to run, as plain data that can be sent to a runner process. */
export interface Program {
  /** The absolute path of the attempt's own file. */
  main: string;
  /** That file and the user's files that it imports, by absolute path. */
  modules: Record<string, Module>;
  /** What the source of the main file says about each function in it, by name. */
  functions: Record<string, FunctionFacts>;
  /** Liberties that were taken with the source, for the user to know. */
  notes: string[];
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
  parameters?: { all: number; required: number };
  /** The file's other functions that it refers to, directly or through one another. */
  reaches: string[];
}

/** Names through which rewritten code talks to the runner. */
export const DECLARE = '__kataDeclare';
export const IMPORT_META = '__kataMeta';

/** The source cannot be made into a program. */
export class LoadError extends Error {
  constructor(
    message: string,
    readonly place?: Place,
  ) {
    super(message);
  }
}
