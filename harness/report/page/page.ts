import type { Results } from '../../check/check';
import type { Invocation } from '../again';
import { tally } from '../table';
import { conditions, whoWon } from '../../../bench/report/sentences';
import type { Benchmark } from '../../../bench/results';
import { failureSection } from './failure-section';
import { Html, html } from './html';
import { STYLE } from './style';
import { timingSections } from '../../../bench/page/timing-sections';
import { sourceSection, verdictSection } from './verdict-sections';

/** By this a page is known to be ours, and so safe to replace. */
export const SIGNATURE = '<meta name="generator" content="clone-graph-kata">';

/** One page that needs no network and runs no script. Without a benchmark it has no timings. */
export async function renderPage(
  results: Results,
  invocation: Invocation,
  benchmark?: Benchmark,
): Promise<string> {
  const title = `Clone Graph ${benchmark ? 'benchmark' : 'check'}`;
  const aside = benchmark
    ? `${tally(results)} ${conditions(benchmark)} ${benchmark.date.slice(0, 10)}.`
    : `Seed ${results.seed}.`;
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
${new Html(SIGNATURE)}
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title>
<style>${new Html(STYLE)}</style>
</head>
<body>
<header>
  <p class="aside">${title}</p>
  <h1>${benchmark ? whoWon(benchmark) : tally(results)}</h1>
  <p class="aside">${aside}</p>
</header>
<main>
  ${benchmark && (await timingSections(benchmark))}
  ${verdictSection(results)}
  ${await failureSection(results, invocation)}
  ${sourceSection(results)}
</main>
</body>
</html>
`.markup;
}
