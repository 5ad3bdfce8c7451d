import type { Graph } from '../../../cases/graph';
import { LoadError } from '../../languages/language';
import { LANGUAGES } from '../../languages/languages';
import { StartError } from '../../runner/launch';
import { isMishap, type Traced } from '../../runner/protocol';
import { Runner } from '../../runner/runner';
import { load } from '../load';
import type { Subject } from '../subject';

/**
 * Runs a call once more, after those that came before it, in a process of its own that records its
 * steps. Gives nothing if that cannot be done within so many seconds of processor time.
 */
export async function record(
  { attempt: { source }, entry, runner: { options } }: Subject,
  calls: { before: Graph[]; graph: Graph },
  seconds: number,
): Promise<Traced | undefined> {
  if (!LANGUAGES[source.language].can.trace) return undefined;
  const { limits } = options;
  const runner = new Runner({ limits, outputCap: 0 });
  try {
    const loaded = await load(source, { purpose: 'trace', limits }, runner);
    if (isMishap(loaded.outcome)) return undefined;
    const earlier = calls.before.map((graph) => ({ graph }));
    for await (const { outcome } of runner.call(entry, earlier, { brief: true })) {
      if (isMishap(outcome)) return undefined;
    }
    const request = { type: 'trace', entry, case: { graph: calls.graph } } as const;
    const { outcome } = await runner.ask<Traced>(request, { ...limits, time: seconds });
    return outcome.type === 'traced' ? outcome : undefined;
  } catch (error) {
    // The verdict stands, whatever becomes of the rewritten file.
    if (error instanceof LoadError || error instanceof StartError) return undefined;
    throw error;
  } finally {
    runner.close();
  }
}
