import type { Limits } from '../../harness/runner/limits';
import type { Contestant } from '../contestants';
import type { Workload } from '../workloads';

/** A timer process serves one contestant, which it loads on the first request. */
export interface Request {
  type: 'time' | 'weigh';
  contestant: Contestant;
  workload: Workload;
  seed: string;
  limits: Limits;
}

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

/** Its copies were wrong when it was given one input again and again. */
export interface Unfit {
  type: 'unfit';
  reason: string;
}
