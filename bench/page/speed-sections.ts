import { LANGUAGES } from '../../harness/languages/languages';
import { type Content, type Html, html, list, plainTable } from '../../harness/report/page/html';
import { attemptsIn, type Part } from '../report/groups';
import { closeCalls, whoWon } from '../report/outcome';
import { ACROSS_LANGUAGES, noiseWarning } from '../report/sentences';
import { overallTable, sideBySideTable, speedTable } from '../report/tables';
import type { Benchmark, Timing } from '../results';
import { ratioChart } from './ratio-chart';

/** On an axis that ends here, 10% is still a twentieth of the width. */
const MOST_RATIO = 6;

function toFastest(title: string, timings: Timing[]): Html | false {
  const ratios = attemptsIn(timings).map(({ name, rank, toFastest }) => ({
    name: html`<small>#${rank}</small> ${name}`,
    ratio: toFastest!,
  }));
  return ratios.length > 0 && ratioChart(title, ratios, MOST_RATIO);
}

export function speedSection(part: Part, benchmark: Benchmark): Content {
  const { heading, overall, workloads } = part;
  const timed = workloads.filter(({ results }) => attemptsIn(results).length > 0);
  if (timed.length === 0 && workloads.every(({ failed }) => failed.length === 0)) return false;
  return html`
    <h2>Speed${heading && ` in ${heading}`}</h2>
    ${heading && html`<p><b>${whoWon(overall)}</b></p>`}
    ${noiseWarning(part, benchmark).map((warning) => html`<p class="bad">${warning}</p>`)}
    <p class="aside">Overall time as a multiple of the fastest attempt's, with its interval. Left is faster.</p>
    ${toFastest('Overall', overall)} ${list(closeCalls(overall))}
    ${timed.map(
      ({ name, nodes, edges, results }) =>
        html`<details><summary><b>${name}</b>: ${nodes} nodes, ${edges} edges</summary>${toFastest(name, results)}</details>`,
    )}
    ${plainTable(overallTable(overall))} ${plainTable(speedTable(part))}
  `;
}

export function sideBySideSection(attempts: Timing[]): Content {
  if (attempts.length === 0) return false;
  const ratios = attempts.map(({ name, language, toFloor }) => ({
    name: html`${name} <small>${LANGUAGES[language].name}</small>`,
    ratio: toFloor!,
  }));
  return html`
    <h2>Side by side</h2>
    <p class="aside">Overall time as a multiple of the floor's. ${ACROSS_LANGUAGES}</p>
    ${ratioChart('Multiples of the floor', ratios)} ${plainTable(sideBySideTable(attempts))}
  `;
}
