import type { Graph } from '../../../cases/graph';
import { Refusal } from '../../languages/front-end/draft';
import { LoadError } from '../../languages/language';
import { LANGUAGES } from '../../languages/languages';
import { StartError } from '../../runner/start-error';
import { isMishap, type Returned, type Traced } from '../../runner/protocol';
import { Runner } from '../../runner/runner';
import type { Subject } from '../subject';

interface Calls {
  before: Graph[];
  graph: Graph;
}

/**
 * Runs a call once more, after those that came before it, in a process of its own that records its
 * steps for up to so many seconds of processor time. If there are none, it gives a clause on why.
 */
export async function tryRecording(
  { attempt: { source, draft }, entry, runner: { options } }: Subject,
  calls: Calls,
  seconds: number,
): Promise<Traced | string> {
  const { build } = LANGUAGES[source.language];
  const { limits } = options;
  const runner = new Runner({ limits, outputCap: 0 });
  try {
    const program = await build(draft, { purpose: 'trace', limits });
    if ((await runner.load(program)).outcome.type !== 'loaded')
      return 'the traced build failed as it was loaded';
    const earlier = calls.before.map((graph) => ({ graph }));
    for await (const { outcome } of runner.call(entry, earlier, { brief: true })) {
      if (isMishap(outcome)) return 'the traced build failed on an earlier graph';
    }
    program.probes?.begin(earlier.length > 0);
    const request = { type: 'trace', entry, case: { graph: calls.graph } } as const;
    const { outcome } = await runner.ask<Traced | Returned>(request, { ...limits, time: seconds });
    if (outcome.type === 'traced') return outcome;
    const end = outcome.type === 'past-limit' ? null : outcome;
    const trace = program.probes?.finish(end) ?? 'the traced run ended before it gave any steps';
    return typeof trace === 'string'
      ? trace
      : { type: 'traced', trace, end: trace.cut ? null : end };
  } catch (error) {
    // The verdict stands, whatever becomes of the rewritten file.
    if (error instanceof StartError) return `the traced build could not start (${error.reason})`;
    if (!(error instanceof LoadError || error instanceof Refusal))
      return `the tracer could not read the file (${String(error)})`;
    const { place } = error instanceof Refusal ? error.complaints[0] : error;
    const where = place ? `, at line ${place.line}` : '';
    return `the file did not compile with the tracer's probes in it${where}`;
  } finally {
    runner.close();
  }
}
