import type { Limits } from '../../harness/runner/limits';
import type { Threw } from '../../harness/runner/protocol';
import type { Contestant } from '../contestants';
import type { Workload } from '../workloads';
import type { Effort } from '../../harness/languages/javascript/host/timing/clock';

/** The first message to a timer process, which serves this one contestant. Answered by `ready`. */
export interface Setup {
  contestant: Contestant;
  seed: string;
  /** For each request as a whole. */
  limits: Limits;
}

export type Request = { workload: Workload } & (
  | { type: 'time'; effort: Effort }
  | { type: 'weigh' }
  /** Checks the copies that were timed, and lets go of the workload. */
  | { type: 'vet' }
);

export interface Timed {
  type: 'timed';
  /** Nanoseconds for one clone, in each sample. */
  samples: number[];
}

/** Bytes for one clone. */
export interface Weighed {
  type: 'weighed';
  allocated: number;
  retained: number;
}

export interface Vetted {
  type: 'vetted';
  /** Why the timings must not count, if so. */
  unfit?: string;
}

export type Reply = { type: 'ready' } | Timed | Weighed | Vetted | Threw;
