import { HOW_TO_READ, notTimed, whatChanged } from '../report/sentences';
import { growthInWords, growthTable, scalingTable, speedTable, titleOf } from '../report/tables';
import type { Benchmark, Scaling } from '../results';
import { Charts } from './charts';
import { type Html, html, list, plainTable } from '../../harness/report/page/html';

export async function timingSections(benchmark: Benchmark): Promise<Html> {
  const { scaling, against, workloads } = benchmark;
  const excuses = list(notTimed(benchmark));
  if (workloads.every(({ results }) => results.length === 0)) return html`${excuses}`;
  const charts = await Charts.load();
  return html`
    ${speed(benchmark, charts)} ${excuses}
    ${against && html`<h2>Changes</h2>${list(whatChanged(against))}`}
    ${scaling && [growth(scaling, charts), memory(scaling, charts)]}
  `;
}

function figure(title: string, detail: string, chart: Html): Html {
  return html`<figure><figcaption><b>${title}</b> ${detail}</figcaption>${chart}</figure>`;
}

function speed(benchmark: Benchmark, charts: Charts): Html {
  const panels = [
    { name: 'Overall', detail: '', results: benchmark.overall },
    ...benchmark.workloads.map(({ name, nodes, edges, results }) => ({
      name,
      detail: `${nodes} nodes, ${edges} edges`,
      results,
    })),
  ].filter(({ results }) => results.length > 0);
  return html`
    <h2>Speed</h2>
    <p class="aside">${HOW_TO_READ} Left is faster. Baselines are in brackets, with hollow dots; the floor only makes and links the nodes, and looks nothing up.</p>
    <div class="grid">${panels.map(({ name, detail, results }) => figure(name, detail, charts.speed(`Speed: ${name}`, results)))}</div>
    ${plainTable(speedTable(benchmark))}
  `;
}

function growth(scaling: Scaling[], charts: Charts): Html {
  const measured = scaling.filter((each) => each.growth.some((point) => !('failed' in point)));
  return html`
    <h2>Growth</h2>
    <p class="aside">Time for one clone of a binary tree, on log-log axes, with the fitted exponent. The faint lines are all the others. A linear clone measures above 1, because a large graph outgrows the processor's caches.</p>
    <div class="grid">${measured.map((each) => figure(titleOf(each), growthInWords(each), charts.growth(each, scaling)))}</div>
    ${plainTable(growthTable(scaling))}
  `;
}

function memory(scaling: Scaling[], charts: Charts): Html {
  return html`
    <h2>Memory and depth</h2>
    <p class="aside">For one clone of sparse-100: the outline is all that it allocates, and the filled part is what the copy keeps.</p>
    <div class="grid">${charts.memory(scaling)}</div>
    ${plainTable(scalingTable(scaling))}
  `;
}
