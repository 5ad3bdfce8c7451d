import { generateGraph } from '../cases/generate';
import { LANGUAGES } from '../harness/languages/languages';
import type { FailureKind } from '../harness/runner/kinds';
import type { Limits } from '../harness/runner/limits';
import { Runner } from '../harness/runner/runner';
import { Subject } from '../harness/check/subject';
import type { Contestant } from './contestants';
import type { Scaling } from './results';

const LENGTHS = [100, 1000, 10_000, 100_000, 1_000_000];
const PRECISION = 0.02;

/** After a path that took this long to judge, one of ten times the length is not tried. */
const PATIENCE_MS = 3000;

/** Finds the longest path that a freshly loaded contestant clones, as the judge would see it. */
export async function longestPath(
  { draft, entry }: Contestant,
  limits: Limits,
): Promise<Scaling['longestPath']> {
  if (entry === null) return null;
  const { source } = draft.reading;
  const { build, terms } = LANGUAGES[source.language];
  const program = await build(draft, { purpose: 'judge', limits });
  const runner = new Runner({ limits, outputCap: 0 });
  const subject = new Subject(runner, { source, draft, program, terms }, entry);
  try {
    return await search(
      async (nodes) =>
        (await subject.firstFailure([{ graph: generateGraph('path', nodes) }]))?.fault.kind,
    );
  } finally {
    runner.close();
  }
}

async function search(
  failureAt: (nodes: number) => Promise<FailureKind | undefined>,
): Promise<Scaling['longestPath']> {
  let good = 0;
  for (let bad of LENGTHS) {
    const started = performance.now();
    const endedBy = await failureAt(bad);
    if (!endedBy) {
      good = bad;
      if (performance.now() - started > PATIENCE_MS) break;
      continue;
    }
    // Only the stack has a sharp edge that is cheap to find.
    while (endedBy === 'stack-overflow' && bad - good > 1 + good * PRECISION) {
      const middle = Math.round((good + bad) / 2);
      if (await failureAt(middle)) bad = middle;
      else good = middle;
    }
    return { nodes: good, endedBy };
  }
  return { nodes: good, endedBy: null };
}
