export interface Limits {
  /** Processor time for one call, or for loading the file, in seconds. */
  time: number;
  /** Processor time for all the calls to one loaded file, in seconds. */
  totalTime: number;
  /** Memory, in megabytes, beyond what an idle runner holds. */
  memory: number;
}

export const DEFAULT_LIMITS: Limits = { time: 1, totalTime: 10, memory: 256 };

/** The limits are meant for graphs of up to this many nodes plus links. */
export const ORDINARY_WEIGHT = 50_000;

const MEGABYTES_PER_WEIGHT = 0.0006;

/** Widens the limits in proportion for a graph that is far larger than the kata's. */
export function limitsFor(weight: number, limits: Limits): Limits {
  const excess = Math.max(0, weight - ORDINARY_WEIGHT);
  const extraTime = (limits.time * excess) / ORDINARY_WEIGHT;
  return {
    time: limits.time + extraTime,
    totalTime: limits.totalTime + extraTime,
    memory: limits.memory + excess * MEGABYTES_PER_WEIGHT,
  };
}
