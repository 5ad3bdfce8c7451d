import type { Results } from '../../harness/check/check';
import type { Invocation } from '../../harness/report/again';
import { frame } from '../../harness/report/page/frame';
import { html, list } from '../../harness/report/page/html';
import { checkSections } from '../../harness/report/page/page';
import { tally } from '../../harness/report/summary';
import { partsOf, sideBySide } from '../report/groups';
import { whoWon } from '../report/outcome';
import { conditions, HOW_TO_READ, notTimed, whatChanged } from '../report/sentences';
import type { Benchmark } from '../results';
import { ROW_CHART_STYLE } from './row-chart';
import { scalingSections } from './scaling-sections';
import { sideBySideSection, speedSection } from './speed-sections';

/** The timings, above all that the page of a check has. */
export async function renderPage(
  results: Results,
  invocation: Invocation,
  benchmark: Benchmark,
): Promise<string> {
  const { overall, against, date } = benchmark;
  const parts = partsOf(benchmark);
  const headline =
    parts.length > 1 ? 'Attempts are ranked within their language.' : whoWon(overall);
  const aside = `${tally(results)} ${conditions(benchmark)} ${date.slice(0, 10)}.`;
  return frame({ title: 'Clone Graph benchmark', headline, aside }, [
    ROW_CHART_STYLE,
    parts.map((part) => speedSection(part, benchmark)),
    parts.length > 0 && html`<p class="aside">${HOW_TO_READ} Baselines are in brackets.</p>`,
    sideBySideSection(sideBySide(benchmark)),
    list(notTimed(benchmark)),
    against && html`<h2>Changes</h2>${list(whatChanged(against))}`,
    await Promise.all(parts.map(scalingSections)),
    await checkSections(results, invocation),
  ]);
}
