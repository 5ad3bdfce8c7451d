import type { Limits } from '../runner/limits';
import type { Place } from '../runner/observation';
import type { Launch } from '../runner/program';
import type { Terms } from '../runner/terms';

export type LanguageId = 'typescript' | 'javascript' | 'python' | 'go' | 'java' | 'cpp';

/** What the harness knows of a language, besides how it is read and built: see `Builder`. */
export interface Language {
  name: string;
  /** The usual one first. */
  extensions: string[];
  /** What may follow the backticks of a Markdown code block in this language. */
  fences: string[];
  terms: Terms;
  /** What `kata new` writes. */
  stub: string;
  /** Whether its host can make an input read-only, and wait for a debugger. */
  can: { freeze: boolean; inspect: boolean };
  /** The largest value that a node can hold. */
  largestValue: number;
  timing: Timing;
  /** Looks for the user's tools, once. Throws a `StartError` if the chosen ones are broken. */
  toolchain(): Toolchain;
  /** How the host starts, if that is the same for every source. It then starts while that is read. */
  launch?(job: Job): Launch;
  /** Rewrites another language's source in this one, if that is possible. */
  translate?(source: Source): string | undefined;
}

/** Languages that share one of these are ranked together. */
export interface Timing {
  /** What runs them. */
  name: string;
  /** How long a new process must clone one input before its speed has settled. */
  warmUpSeconds: number;
  /** The language's own ways to copy deeply, as sources of attempts, by name. */
  baselines: Record<string, string>;
}

export type Toolchain =
  | { state: 'found'; version: string }
  /** The reason is one clause that says what to install. */
  | { state: 'missing'; reason: string };

/** Code as it was pasted, decoded. Every line has the number that it has in the file. */
export interface Source {
  /** An absolute path. It may have any name, and need not exist. */
  file: string;
  text: string;
  language: LanguageId;
  /** The function that `--entry` asks for. */
  entry?: string;
  /** For the user, if a part of the file was left out. */
  note?: string;
}

/** What a program is wanted for. */
export interface Job {
  purpose: 'judge' | 'time' | 'trace';
  limits: Limits;
  inspectPort?: number;
  /** For steps that take long enough to wonder about. */
  showProgress?(text: string): void;
}

export interface Survey {
  /** The absolute paths of the user's other files that it uses. */
  imports: string[];
  /**
   * The functions of a node that would be judged for it: the file that each is in, and whether it
   * is the online judge's function or a variant of that.
   */
  entries: { file: string; solves: boolean }[];
}

/** The source cannot be made into a program. */
export class LoadError extends Error {
  constructor(
    message: string,
    readonly place?: Place,
    /** Advice that fits better than "mend that line". */
    readonly hint?: string,
  ) {
    super(message);
  }
}

/**
 * The source needs something that the online judge has and the user's toolchain lacks, so it is not
 * judged. The message is one clause that names it.
 */
export class Unavailable extends Error {}
