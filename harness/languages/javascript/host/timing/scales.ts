import { GCProfiler } from 'node:v8';
import type { Weighed } from '../../../../runner/protocol';

const CLONES = 500;

function heapUsed(): number {
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** Measures all that a clone allocates, and what of that its copy keeps alive. */
export function weigh(clone: () => unknown): Weighed {
  const copies = new Array<unknown>(CLONES);
  // Compiling the function allocates too, so that is got over with first.
  for (let count = 0; count < 4 * CLONES; count++) clone();
  gc!();
  const before = heapUsed();
  const profiler = new GCProfiler();
  profiler.start();
  for (let count = 0; count < CLONES; count++) copies[count] = clone();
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
