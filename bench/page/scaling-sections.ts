import { type Content, type Html, html, plainTable } from '../../harness/report/page/html';
import type { Part } from '../report/groups';
import { growthInWords, growthTable, scalingTable, titleOf } from '../report/tables';
import { bytes } from '../report/units';
import type { Scaling } from '../results';
import { GrowthCharts } from './growth-charts';
import { percent, rowChart } from './row-chart';

export async function scalingSections({ scaling, heading }: Part): Promise<Content> {
  if (!scaling?.length) return false;
  const where = heading && ` in ${heading}`;
  const charts = await GrowthCharts.load();
  const figures = scaling
    .filter(({ growth }) => growth.some((point) => !('failed' in point)))
    .map(
      (each) =>
        html`<figure><figcaption><b>${titleOf(each)}</b> ${growthInWords(each)}</figcaption>${charts.draw(each, scaling)}</figure>`,
    );
  return html`
    <h2>Growth${where}</h2>
    <p class="aside">Time for one clone of a binary tree, on log-log axes, with the fitted exponent. The faint lines are all the others. A linear clone measures above 1, because a large graph outgrows the processor's caches.</p>
    <div class="grid">${figures}</div>
    ${plainTable(growthTable(scaling))}
    <h2>Memory and depth${where}</h2>
    <p class="aside">For one clone of sparse-100: the outline is all that it allocates, and the filled part is what the copy keeps. A dash marks what the language cannot tell.</p>
    ${memoryChart(scaling)} ${plainTable(scalingTable(scaling))}
  `;
}

function memoryChart(scaling: Scaling[]): Html | false {
  const weighed = scaling
    .map((each) => ({
      name: titleOf(each),
      kept: each.memory?.retained ?? 0,
      all: Math.max(each.memory?.allocated ?? 0, each.memory?.retained ?? 0),
    }))
    .filter(({ all }) => all > 0)
    .sort((a, b) => a.all - b.all);
  if (weighed.length === 0) return false;
  const most = weighed.at(-1)!.all;
  const bar = (amount: number, opacity: number): Html =>
    html`<rect y="25%" height="50%" width="${percent(amount / most)}" fill-opacity="${opacity}"/>`;
  const rows = weighed.map(({ name, kept, all }) => ({
    name,
    marks: html`${bar(all, 0)}${bar(kept, 1)}`,
    text: bytes(all),
  }));
  return rowChart('Memory for one clone', rows, []);
}
