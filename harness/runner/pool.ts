import os from 'node:os';
import pLimit from 'p-limit';
import { Runner, type RunnerOptions } from './runner';

/**
 * Does some work for each item, on as many runners as there are cores. A runner goes on to the
 * next item, since starting one and warming it up costs more than judging an attempt does.
 */
export function mapOnRunners<Item, Result>(
  items: Item[],
  options: RunnerOptions,
  work: (item: Item, runner: Runner) => Promise<Result>,
  /** Where runners wait between calls, for a caller that will be back. They are then left open. */
  kept?: Runner[],
): Promise<Result>[] {
  const onFreeCore = pLimit(os.availableParallelism());
  const idle = kept ?? [];
  const results = items.map((item) =>
    onFreeCore(async () => {
      const runner = idle.pop() ?? new Runner(options);
      return work(item, runner).finally(() => idle.push(runner));
    }),
  );
  if (!kept) void Promise.allSettled(results).then(() => idle.forEach((runner) => runner.close()));
  return results;
}
