import { printableLines } from '../../text/printable';
import { withoutAbsolutePaths } from './paths';

/** Markup that is known to be safe. Everything else that goes into `html` is escaped. */
export class Html {
  constructor(readonly markup: string) {}
}

export type Content = Html | string | number | false | null | undefined | Content[];

/** Users' text as a page may hold it, but for escaping. */
export function shareable(text: string): string {
  return printableLines(withoutAbsolutePaths(text)).join('\n');
}

function render(content: Content): string {
  if (content instanceof Html) return content.markup;
  if (Array.isArray(content)) return content.map(render).join('');
  if (content === false || content === null || content === undefined) return '';
  return shareable(String(content)).replace(
    /[&<>"']/g,
    (character) => `&#${character.charCodeAt(0)};`,
  );
}

export function html(strings: TemplateStringsArray, ...contents: Content[]): Html {
  return new Html(strings.map((string, index) => string + render(contents[index])).join(''));
}

export function list(items: string[]): Html | false {
  return items.length > 0 && html`<ul>${items.map((item) => html`<li>${item}</li>`)}</ul>`;
}

/** A table that scrolls sideways within the page, when it is wider. */
export function scrolling(table: Html): Html {
  return html`<div class="scroll" tabindex="0">${table}</div>`;
}

/** The first row is the head, and the first column holds names. */
export function plainTable([head, ...rows]: Content[][]): Html {
  const row = ([name, ...cells]: Content[]): Html =>
    html`<tr><th scope="row">${name}</th>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>`;
  return scrolling(
    html`<table><thead><tr>${head.map((cell) => html`<th>${cell}</th>`)}</tr></thead><tbody>${rows.map(row)}</tbody></table>`,
  );
}
