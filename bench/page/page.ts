import type { Results } from '../../harness/check/check';
import { LANGUAGES } from '../../harness/languages/languages';
import type { Invocation } from '../../harness/report/again';
import { frame } from '../../harness/report/page/frame';
import { type Content, Html, html, list, plainTable } from '../../harness/report/page/html';
import { checkSections } from '../../harness/report/page/page';
import { tally } from '../../harness/report/summary';
import { count } from '../../harness/text/words';
import { WHY_THE_RACE } from '../benny';
import { attemptsIn, type GroupPart, partsOf, sideBySide } from '../report/groups';
import { againstVariants, closeCalls, headline } from '../report/headline';
import * as say from '../report/sentences';
import * as tables from '../report/tables';
import type { Benchmark, Timing } from '../results';
import { GrowthCharts } from './growth-charts';
import { memoryChart, ratioChart, ROW_CHART_STYLE } from './row-charts';

/** On a phone, a name takes a line of its own, and so does an interval, so that nothing scrolls. */
const TABLE_STYLE = new Html(`<style>
@media (max-width: 50rem) {
  .figures :is(table, thead, tbody) { display: block; }
  .figures tr { display: flex; flex-wrap: wrap; column-gap: 0.3rem; padding: 0.3rem 0; border-bottom: 1px solid var(--line); }
  .figures tr > * { flex: 1 1 0; padding: 0; border: 0; font-size: 0.75rem; white-space: normal; }
  .figures tr > :first-child { position: static; flex: 0 0 100%; max-width: none; font-size: 0.875rem; }
  .figures thead tr > :not(:first-child) { color: var(--muted); font-size: 0.7rem; font-weight: 400; }
  .figures td { word-spacing: normal; }
  .figures .interval { display: block; color: var(--muted); }
}
</style>`);

function figures(table: tables.Table): Html {
  const marked = (cell: string): Content => {
    const [value, interval] = cell.split(/ (?=[±(])/);
    return interval ? html`${value} <span class="interval">${interval}</span>` : cell;
  };
  const rows = table.map(([name, ...cells]) => [name, ...cells.map(marked)]);
  return html`<div class="figures">${plainTable(rows)}</div>`;
}

/** The timings, above all that the page of a check has. */
export async function renderPage(
  results: Results,
  invocation: Invocation,
  benchmark: Benchmark,
): Promise<string> {
  const { against, date } = benchmark;
  const parts = partsOf(benchmark);
  const aside = `${tally(results)} ${say.conditions(benchmark)} ${date.slice(0, 10)}.`;
  return frame({ title: 'Clone Graph benchmark', headline: pageHeadline(benchmark), aside }, [
    ROW_CHART_STYLE,
    TABLE_STYLE,
    parts.map((part) => speedSection(part, benchmark)),
    parts.length > 0 && html`<p class="aside">${say.HOW_TO_READ}</p>`,
    sideBySideSection(sideBySide(benchmark)),
    list(say.notTimed(benchmark)),
    against && html`<h2>Changes</h2>${list(say.whatChanged(against))}`,
    await Promise.all(parts.map(scalingSections)),
    await checkSections(results, invocation),
  ]);
}

/** With more languages than this to speak of, each headline stays in its own section. */
const MOST_IN_HEADLINE = 2;

function pageHeadline(benchmark: Benchmark): string {
  const parts = partsOf(benchmark);
  if (parts.length < 2) return headline(benchmark.overall);
  const comparisons = parts.flatMap(({ heading, overall }) => {
    const comparison = againstVariants(overall);
    return comparison ? `In ${heading}, ${comparison}` : [];
  });
  return comparisons.length > 0 && comparisons.length <= MOST_IN_HEADLINE
    ? comparisons.join(' ')
    : 'Attempts are ranked within their language.';
}

/** On an axis that ends here, 10% is still a twentieth of the width. */
const MOST_RATIO = 6;

function toFastest(title: string, timings: Timing[]): Html | false {
  const ratios = timings.flatMap((timing) => {
    const { baseline, shipped, rank, toFastest: ratio } = timing;
    if (!ratio || (baseline && !shipped)) return [];
    const place = rank && html`<small>#${rank}</small> `;
    return { name: html`${place}${tables.titleOf(timing)}`, ratio };
  });
  return ratios.length > 0 && ratioChart(title, ratios, MOST_RATIO);
}

function speedSection(part: GroupPart, benchmark: Benchmark): Content {
  const { heading, overall, workloads } = part;
  const timed = workloads.filter(({ results }) => attemptsIn(results).length > 0);
  if (timed.length === 0 && workloads.every(({ failed }) => failed.length === 0)) return false;
  const benny = tables.bennyTable(part);
  return html`
    <h2>Speed${heading && ` in ${heading}`}</h2>
    ${heading && html`<p><b>${headline(overall)}</b></p>`}
    ${say.noiseWarning(part, benchmark).map((warning) => html`<p class="bad">${warning}</p>`)}
    <p class="aside">Overall time as a multiple of the fastest attempt's, with its interval. Left is faster.</p>
    ${toFastest('Overall', overall)} ${list(closeCalls(overall))}
    ${timed.map(
      ({ name, nodes, edges, results }) =>
        html`<details><summary><b>${name}</b>: ${count(nodes, 'node')}, ${count(edges, 'edge')}</summary>${toFastest(name, results)}</details>`,
    )}
    ${figures(tables.overallTable(overall))} ${figures(tables.speedTable(part))}
    ${benny && [figures(benny), html`<p class="aside">${WHY_THE_RACE}</p>`]}
  `;
}

function sideBySideSection(attempts: Timing[]): Content {
  if (attempts.length === 0) return false;
  const ratios = attempts.map(({ name, language, toFloor }) => ({
    name: html`${name} <small>${LANGUAGES[language].name}</small>`,
    ratio: toFloor!,
  }));
  return html`
    <h2>Side by side</h2>
    <p class="aside">Overall time as a multiple of the floor's. ${say.ACROSS_LANGUAGES}</p>
    ${ratioChart('Multiples of the floor', ratios)} ${figures(tables.sideBySideTable(attempts))}
  `;
}

async function scalingSections({ scaling, heading }: GroupPart): Promise<Content> {
  if (!scaling?.length) return false;
  const where = heading && ` in ${heading}`;
  const charts = await GrowthCharts.load();
  const drawn = scaling
    .filter(({ growth }) => growth.some((point) => !('failed' in point)))
    .map(
      (each) =>
        html`<figure><figcaption><b>${tables.titleOf(each)}</b> ${tables.growthInWords(each)}</figcaption>${charts.draw(each, scaling)}</figure>`,
    );
  return html`
    <h2>Growth${where}</h2>
    <p class="aside">Time for one clone of a binary tree, on log-log axes, with the fitted exponent. The faint lines are all the others. A linear clone measures above 1, because a large graph outgrows the processor's caches.</p>
    <div class="grid">${drawn}</div>
    ${figures(tables.growthTable(scaling))}
    <h2>Memory and depth${where}</h2>
    <p class="aside">For one clone of sparse-100: the outline is all that it allocates, and the filled part is what the copy keeps. A dash marks what the language cannot tell.</p>
    ${memoryChart(scaling)} ${figures(tables.scalingTable(scaling))}
  `;
}
