import { InputError } from '../../../cases/input-error';
import { SIZE_LIMITS } from '../../../cases/size-limits';
import { readTextFile } from '../../../cases/text-file';
import { hasPassed, type Results, type Row } from '../../check/check';
import { reasons, remarks } from '../table';
import { TRAIT_NAMES } from '../../check/traits';
import { type Html, html, list, scrolling } from './html';

export function verdictSection(results: Results): Html {
  const head = TRAIT_NAMES.map((trait) => html`<th class="trait"><span>${trait}</span></th>`);
  const table = html`<table class="verdicts"><thead><tr><th>attempt</th><th>verdict</th><th>cases</th>${head}</tr></thead><tbody>${results.rows.map(verdictRow)}</tbody></table>`;
  return html`<h2>Verdicts and traits</h2>${scrolling(table)}${list([...reasons(results.rows), ...remarks(results)])}`;
}

function verdictRow(row: Row, index: number): Html {
  const rest = hasPassed(row)
    ? TRAIT_NAMES.map((trait) =>
        row.lacks[trait] ? html`<td class="bad">no</td>` : html`<td>yes</td>`,
      )
    : html`<td colspan="${TRAIT_NAMES.length}" class="kind"><a href="#failure-${index}">${row.failure.kind}</a></td>`;
  const verdict = hasPassed(row) ? html`<td>✓ pass</td>` : html`<td class="bad">✗ fail</td>`;
  return html`<tr><th scope="row">${row.name}</th>${verdict}<td>${row.cases}</td>${rest}</tr>`;
}

export function sourceSection({ rows }: Results): Html {
  const files = [...new Set(rows.map(({ file }) => file))];
  return html`<h2>Source</h2>${files.map((file) => html`<details><summary>${file}</summary><pre tabindex="0">${sourceOf(file)}</pre></details>`)}`;
}

function sourceOf(file: string): string {
  try {
    return readTextFile(file, SIZE_LIMITS.sourceBytes);
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}
