/** An attempt as its host is sent it. */
export interface Code {
  /** The absolute path of the attempt's own file. */
  main: string;
  /** That file and the user's files that it imports, by absolute path. */
  modules: Record<string, Module>;
  /** The file of each entry, by its dotted name. */
  entries: Record<string, string>;
  fields: Fields;
  /** The node class, if the user has written one. */
  ownNode?: { file: string; name: string };
  /** The dotted names under which the code expects ours, besides the online judge's. */
  standIns: string[];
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
  | { type: 'missing' };

/** Names through which rewritten code talks to the runner. */
export const DECLARE = '__kataDeclare';
export const REACH_LINE = '__kataAt';
export const IMPORT_META = '__kataMeta';

export const MODULE_SCOPE = [
  ...(['module', 'exports', 'require', '__filename', '__dirname'] as const),
  ...([DECLARE, REACH_LINE, IMPORT_META] as const),
];

/** The variable that tells a host how many megabytes one load may leave for the next to find. */
export const MOST_GARBAGE = 'KATA_MOST_GARBAGE';
