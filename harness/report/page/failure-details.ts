import { stripVTControlCharacters } from 'node:util';
import type { Failure } from '../../check/failure';
import { detailLines } from '../failure-text';
import { isDrawnWhole } from './drawing/neighbourhood';
import { type Content, type Html, html } from './html';

/** What the terminal says of a failure, with the lists of a large graph folded away. */
export function failureDetails(failure: Failure): Content {
  const hint = failure.hint && html`<p><b>Hint:</b> ${failure.hint}</p>`;
  if ([failure.graph ?? [], ...failure.before].every(isDrawnWhole))
    return [terminalText(detailLines(failure)), hint];
  const lists = terminalText(detailLines({ ...failure, places: [], lines: [], output: '' }));
  return [
    terminalText(detailLines({ ...failure, graph: null, copy: null })),
    html`<details><summary>The input and your copy, as lists</summary>${lists}</details>`,
    hint,
  ];
}

export function terminalText(lines: string[]): Html | false {
  const text = stripVTControlCharacters(lines.join('\n'))
    .replace(/^ {2}/gm, '')
    .replace(/^\n+/, '');
  const spans = text.split('\n').map((line) => html`<span>${line}\n</span>`);
  return text !== '' && html`<pre class="terminal">${spans}</pre>`;
}
