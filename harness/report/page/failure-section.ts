import { stripVTControlCharacters } from 'node:util';
import { type FailedRow, hasFailed, type Results } from '../../check/check';
import type { Failure } from '../../check/failure';
import { againCommand, type Invocation } from '../again';
import { detailLines } from '../failure-text';
import { Drawings } from './drawings';
import { type Html, html } from './html';

export async function failureSection(
  { rows }: Results,
  invocation: Invocation,
): Promise<Html | false> {
  if (!rows.some(hasFailed)) return false;
  const drawings = await Drawings.load();
  const articles = rows.map(
    (row, index) =>
      hasFailed(row) &&
      html`<article id="failure-${index}">${explain(row, invocation, drawings)}</article>`,
  );
  return html`<h2>Failures</h2>${articles}`;
}

function explain(row: FailedRow, invocation: Invocation, drawings: Drawings): Html {
  const { failure } = row;
  const details = stripVTControlCharacters(detailLines(failure).join('\n')).replace(/^ {2}/gm, '');
  return html`
    <h3>${row.name} <span class="bad">✗ ${failure.kind}</span></h3>
    <p>${failure.message}</p>
    ${sideBySide(failure, drawings)} ${details && html`<pre tabindex="0">${details}</pre>`}
    <p><b>Hint:</b> ${failure.hint}</p>
    <p><b>Again:</b> <code>${againCommand(row, invocation)}</code></p>
  `;
}

function sideBySide({ graph, copy }: Failure, drawings: Drawings): Html | false {
  if (!graph) return false;
  const tooLarge = 'too large to draw';
  const input = graph.length === 0 ? 'null, the empty graph' : (drawings.input(graph) ?? tooLarge);
  const output = copy ? (copy.instead ?? drawings.copy(copy) ?? tooLarge) : 'nothing came back';
  return html`<div class="pair">
    <figure><figcaption>Input</figcaption>${input}</figure>
    <figure><figcaption>Your copy</figcaption>${output}</figure>
  </div>`;
}
