import os from 'node:os';
import pLimit from 'p-limit';

/** Runs work that is off the clock, as much of it at once as there are cores. */
export const onFreeCore = pLimit(os.availableParallelism());
