export interface Effort {
  /** Each has new processes, and counts as one observation. */
  rounds: number;
  /** In a lap, each contestant has one turn on each workload. */
  laps: number;
}

const USUAL: Effort = { rounds: 10, laps: 36 };

export const EFFORTS = { quick: { rounds: 6, laps: 18 }, default: USUAL, full: USUAL };

export type Mode = keyof typeof EFFORTS;
