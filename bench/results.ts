/** What a benchmark found, as it is saved in JSON. Fields may be added, but never changed. */
import type { Mode } from './workloads';

export interface Benchmark {
  version: 1;
  date: string;
  mode: Mode;
  seed: string;
  machine: Machine;
  skipped: Excuse[];
  workloads: WorkloadResult[];
  /** The geometric mean over the 100-node workloads, for those who finished them all. */
  overall: Timing[];
  /** Only with `--full`. */
  scaling: Scaling[] | null;
  /** Only with `--against`. */
  against: Comparison | null;
}

export interface Machine {
  cpu: string;
  cores: number;
  memoryGb: number;
  platform: string;
  node: string;
}

export interface Excuse {
  name: string;
  reason: string;
}

export interface WorkloadResult {
  name: string;
  nodes: number;
  edges: number;
  /** Fastest first. */
  results: Timing[];
  failed: Excuse[];
}

export interface Span {
  nsPerClone: number;
  low: number;
  high: number;
}

/** `low` and `high` bound a 95% interval. */
export interface Timing extends Span {
  name: string;
  baseline: boolean;
  /** Among the attempts. A baseline has none. */
  rank: number | null;
  /** Nanoseconds for one clone, round by round. */
  rounds: number[];
}

export interface Scaling {
  name: string;
  baseline: boolean;
  /** `low` and `high` bound the faster half of the samples. The sizes end at the first failure. */
  growth: ({ nodes: number } & (Span | { failed: string }))[];
  exponent: number | null;
  growsAs: string;
  /** Bytes for one clone of `sparse-100`. */
  memory: { allocated: number; retained: number } | null;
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
