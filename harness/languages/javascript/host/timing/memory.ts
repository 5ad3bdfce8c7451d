import { GCProfiler } from 'node:v8';
import type { Weighed } from '../../../../runner/protocol';

const MOST_CLONES = 500;

/** The first calls also allocate to compile the function, so they are not measured. */
const WARM_UP = { clones: 2000, milliseconds: 1000 };

function heapUsed(): number {
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** Measures all that a clone allocates, and what of that its copy keeps alive. */
export function weigh(clone: () => unknown): Weighed {
  const until = performance.now() + WARM_UP.milliseconds;
  let warmed = 0;
  for (; warmed < WARM_UP.clones && performance.now() < until; warmed++) clone();
  const copies = new Array<unknown>(Math.min(warmed, MOST_CLONES));
  gc!();
  const before = heapUsed();
  const profiler = new GCProfiler();
  profiler.start();
  for (let count = 0; count < copies.length; count++) copies[count] = clone();
  const after = heapUsed();
  const collected = profiler
    .stop()
    .statistics.reduce(
      (sum, { beforeGC, afterGC }) =>
        sum + beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize,
      0,
    );
  gc!();
  const perClone = (bytes: number): number => Math.max(0, Math.round(bytes / copies.length));
  return {
    type: 'weighed',
    retained: perClone(heapUsed() - before),
    allocated: perClone(after - before + collected),
  };
}
