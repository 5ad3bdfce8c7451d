import type { Results } from '../../harness/check/check';
import type { Invocation } from '../../harness/report/again';
import { frame } from '../../harness/report/page/frame';
import { checkSections } from '../../harness/report/page/page';
import { tally } from '../../harness/report/table';
import { conditions, whoWon } from '../report/sentences';
import type { Benchmark } from '../results';
import { timingSections } from './timing-sections';

/** The timings, above all that the page of a check has. */
export async function renderPage(
  results: Results,
  invocation: Invocation,
  benchmark: Benchmark,
): Promise<string> {
  const aside = `${tally(results)} ${conditions(benchmark)} ${benchmark.date.slice(0, 10)}.`;
  return frame({ title: 'Clone Graph benchmark', headline: whoWon(benchmark), aside }, [
    await timingSections(benchmark),
    await checkSections(results, invocation),
  ]);
}
