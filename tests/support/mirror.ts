import fc from 'fast-check';
import path from 'node:path';
import { Random } from '../../cases/random';
import * as vary from '../../cases/variations';
import { openAttempt } from '../../harness/check/open';
import { DEFAULT_LIMITS } from '../../harness/runner/limits';
import { Runner } from '../../harness/runner/runner';
import { legalGraph } from './arbitraries';
import { attemptAt } from './checking';
import { folderWith } from './folder';

const VARIATIONS = [
  (graph) => ({ graph }),
  (graph) => ({ graph, twice: true }),
  (graph) => ({ graph, ordered: true }),
  vary.startingElsewhere,
  vary.withRepeatedValues,
  vary.withSelfLoops,
  vary.withParallelEdges,
  vary.withOneWayEdges,
];

/**
 * Shows that whatever a host's shortcut accepts, the full judge does too. The attempt must clone,
 * then spoil something, or nothing, and make the same choices each time that it is loaded.
 */
export async function expectMirrorToBeSound(name: string, spoiler: string) {
  const random = new Random('133');
  const graphs = fc.sample(legalGraph(1, 6), 4000);
  const cases = graphs.map((graph, at) =>
    at % 100 ? random.pick(VARIATIONS)(graph, random) : { graph: [] },
  );
  const runner = new Runner({ limits: DEFAULT_LIMITS, outputCap: 0 });
  const file = path.join(folderWith({ [name]: spoiler }), name);
  const [subject] = (await openAttempt(attemptAt(file), runner)).subjects;
  const callAll = async (brief) => {
    const calls = [];
    // A spoilt input may make the second of two calls throw, which ends a run of calls.
    while (calls.length < cases.length) {
      for await (const call of subject.calls(cases.slice(calls.length), { brief }))
        calls.push(call);
    }
    return calls;
  };
  const [brief, full] = [await callAll(true), await callAll(false)];
  runner.close();

  const mirrored = full.filter((_, at) => brief[at].outcome.type === 'mirrored');
  expect(mirrored.filter(({ fault }) => fault)).toEqual([]);
  expect(mirrored.length).toBeGreaterThan(1000);
  expect(full.filter(({ fault }) => fault).length).toBeGreaterThan(1000);
}
