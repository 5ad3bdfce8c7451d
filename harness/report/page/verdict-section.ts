import { hasPassed, type PassedRow, type Results, type Row } from '../../check/check';
import { TRAIT_NAMES, type TraitName, TRAITS } from '../../check/traits';
import { LANGUAGES } from '../../languages/languages';
import { reasons, remarks } from '../summary';
import { type Html, html, list, scrolling } from './html';

export function verdictSection(results: Results): Html {
  const { rows } = results;
  const head = TRAIT_NAMES.map(
    (trait) => html`<th class="trait" title="${TRAITS[trait].means}"><span>${trait}</span></th>`,
  );
  const table = html`<table class="verdicts"><thead><tr><th>attempt</th><th class="language">language</th><th>verdict</th><th>cases</th>${head}</tr></thead><tbody>${rows.map(verdictRow)}</tbody></table>`;
  return html`<h2>Verdicts and traits</h2>${scrolling(table)}${list([...reasons(rows), ...remarks(results)])}${glossary(rows)}`;
}

function verdictRow(row: Row, index: number): Html {
  const rest = hasPassed(row)
    ? TRAIT_NAMES.map((trait) => traitCell(row, trait))
    : html`<td colspan="${TRAIT_NAMES.length}" class="kind"><a href="#failure-${index}">${row.failure.kind}</a></td>`;
  const verdict = hasPassed(row) ? html`<td>✓ pass</td>` : html`<td class="bad">✗ fail</td>`;
  return html`<tr><th scope="row">${row.name}</th><td class="language">${LANGUAGES[row.language].name}</td>${verdict}<td data-label="cases">${row.cases}</td>${rest}</tr>`;
}

/** A phone has no room for the columns, so each cell carries its own label. */
function traitCell({ lacks, untried }: PassedRow, trait: TraitName): Html {
  const answer = untried.includes(trait) ? '–' : lacks[trait] ? 'no' : 'yes';
  return html`<td data-label="${trait}"${answer === 'no' && html` class="bad"`}>${answer}</td>`;
}

function glossary(rows: Row[]): Html {
  const hasDash = rows.some((row) => hasPassed(row) && row.untried.length > 0);
  return html`<p class="aside">A trait goes beyond the kata's rules, so a “no” fails nothing.${hasDash && " A dash means that the attempt's language cannot try it."}</p>
<dl class="glossary">${TRAIT_NAMES.map((trait) => html`<div><dt>${trait}</dt><dd>${TRAITS[trait].means}</dd></div>`)}</dl>`;
}
