/** What the attempt's thread tells the watchdog's, as indexes into shared memory. */
export const DIAL = {
  /** Counts loads: the total time starts again with each. */
  load: 0,
  /** Counts calls: the time for one call starts again with each. */
  call: 1,
  /** 1 while the attempt's code may be running. */
  armed: 2,
  time: 3,
  totalTime: 4,
  memory: 5,
} as const;

export interface WatchdogData {
  dials: Float64Array;
  parentPid: number;
  /** The memory, in bytes, that the process held before any attempt ran. */
  idleMemory: number;
}
