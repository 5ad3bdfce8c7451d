import os from 'node:os';
import pLimit from 'p-limit';
import { Runner, type RunnerOptions } from './runner';

/**
 * Does some work for each item, on as many runners as there are cores. A runner goes on to the
 * next item, since starting one and warming it up costs more than judging an attempt does.
 * Where there are cores enough, the work gets a spare runner too.
 */
export function mapOnRunners<Item, Result>(
  items: Item[],
  options: RunnerOptions,
  work: (item: Item, runner: Runner, spare?: Runner) => Promise<Result>,
  /** Where runners wait between calls, for a caller that will be back. They are then left open. */
  kept?: Runner[],
): Promise<Result>[] {
  const cores = os.availableParallelism();
  const onFreeCore = pLimit(cores);
  const each = 2 * items.length <= cores ? 2 : 1;
  const idle = kept ?? [];
  const results = items.map((item) =>
    onFreeCore(async () => {
      const own = Array.from({ length: each }, () => idle.shift() ?? new Runner(options));
      return work(item, own[0], own[1]).finally(() => idle.unshift(...own));
    }),
  );
  if (!kept) void Promise.allSettled(results).then(() => idle.forEach((runner) => runner.close()));
  return results;
}
