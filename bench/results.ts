/** What a benchmark found, as it is saved in JSON. Fields may be added, but never changed. */
import type { LanguageId } from '../harness/languages/language';
import type { Mode } from './schedule';
import type { Estimate } from './statistics';

export interface Benchmark {
  version: 1;
  date: string;
  mode: Mode;
  seed: string;
  machine: Machine;
  /** `judged` is there, and false, for a file that was not even judged. */
  skipped: (Skipped & { judged?: false })[];
  groups: Group[];
  workloads: WorkloadResult[];
  /** The geometric mean over the 100-node workloads, for those who finished them all. */
  overall: Timing[];
  /** Only with `--full`. */
  scaling: Scaling[] | null;
  /** Only with `--against`. */
  against: Comparison | null;
  /** Sentences on how to read the figures. */
  notes: string[];
}

export interface Machine {
  cpu: string;
  cores: number;
  memoryGb: number;
  platform: string;
  node: string;
  /** The version of what ran each language that was timed. */
  toolchains: Partial<Record<LanguageId, string>>;
}

/** Languages whose attempts are ranked together, and share a floor. */
export interface Group {
  name: string;
  languages: LanguageId[];
  /** How uncertain the overall ratios are: 0.03 is ±3%. Null with nothing to compare. */
  margin: number | null;
  /** Whether a difference of 25% could well have been missed. */
  tooNoisy: boolean;
}

/** Each group has a baseline named `floor`. */
export interface Identity {
  name: string;
  baseline: boolean;
  language: LanguageId;
}

export interface Skipped {
  name: string;
  reason: string;
}

export interface WorkloadResult {
  name: string;
  nodes: number;
  edges: number;
  /** Fastest first. */
  results: WorkloadTiming[];
  failed: (Identity & Skipped)[];
}

export interface Span {
  nsPerClone: number;
  low: number;
  high: number;
}

/** `low` and `high` bound a 95% interval. */
export interface Timing extends Identity, Span {
  /** 1 more than the number of attempts that clearly beat it. A baseline has none. */
  rank: number | null;
  /** The attempts of its group that it clearly beats. A baseline lists none. */
  fasterThan: string[];
  /** Its time as a multiple of that of its group's fastest attempt, and of its floor's. */
  toFastest: Estimate | null;
  toFloor: Estimate | null;
  /** The same for its language's closure DFS and BFS, where they were timed. A baseline has none. */
  toVariants: (Estimate & { name: string })[];
  /** Which of the package's own solutions it is, if any. */
  shipped: string | null;
  /** Nanoseconds for one clone, round by round. */
  rounds: number[];
}

export interface WorkloadTiming extends Timing {
  /** Null for a language other than JavaScript and TypeScript, or if the suite failed. */
  benny: BennyFigures | null;
}

export interface BennyFigures {
  /** Clones in a second. */
  ops: number;
  /** In percent: 1.5 is ±1.5%. */
  margin: number;
}

export interface Scaling extends Identity {
  /** `low` and `high` bound the faster half of the samples. The sizes end at the first failure. */
  growth: ({ nodes: number } & (Span | { failed: string }))[];
  exponent: number | null;
  growsAs: string;
  /** Bytes for one clone of `sparse-100`, each null if the language cannot tell. */
  memory: { allocated: number | null; retained: number | null } | null;
  /** `endedBy` is the failure on a longer path, or null if no longer one was tried. */
  longestPath: { nodes: number; endedBy: string | null } | null;
}

export interface Comparison {
  file: string;
  /** How many timings the two runs have in common. */
  compared: number;
  /** Those that differ beyond the noise. `before` and `now` are multiples of the floor. */
  changes: { name: string; workload: string; before: number; now: number }[];
  /** Attempts that only one of the runs timed. */
  unmatched: string[];
}
