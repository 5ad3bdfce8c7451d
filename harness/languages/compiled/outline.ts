/** Enough of a reading of a language with braces to find its declarations. The compiler does the rest. */

/** A stretch of code up to a `;`, or to the end of a block in braces. Positions are in the text. */
export interface Item {
  /** What stands before the `{` or the `;`. */
  head: string;
  start: number;
  end: number;
  /** What is between the braces, if there are any. */
  body?: { start: number; end: number };
}

const COMMENT = /\/\/.*|\/\*[^]*?\*\//;
const QUOTED = /"(?:\\[^]|[^"\\\n])*"|'(?:\\.[^'\n]*|[^'\\\n])'/;

/** Spaces in place of a text, with every line and position kept. */
export function blank(text: string): string {
  return text.replace(/[^\n]/g, ' ');
}

/** Blanks comments and literals. `rawString` matches the language's own kind of literal. */
export function mask(text: string, rawString: RegExp): string {
  const skipped = [rawString, COMMENT, QUOTED].map(({ source }) => source).join('|');
  return text.replace(new RegExp(skipped, 'g'), blank);
}

/** Cuts masked code, or a body within it, into items. Braces in parentheses end none. */
export function itemsIn(masked: string, span = { start: 0, end: masked.length }): Item[] {
  const items: Item[] = [];
  let start = span.start;
  let opening = start;
  const open: string[] = [];
  const finish = (headEnd: number, end: number, body?: Item['body']): void => {
    const head = masked.slice(start, headEnd).trimStart();
    if (head || body) items.push({ head: head.trimEnd(), start: headEnd - head.length, end, body });
    start = end;
  };
  for (let at = span.start; at < span.end; at++) {
    const character = masked[at];
    if (character === '{' && open.length === 0) opening = at;
    if (character === '{' || character === '(') open.push(character);
    else if (character === ';' && open.length === 0) finish(at, at + 1);
    else if (character === ')' && open.at(-1) === '(') open.pop();
    else if (character === '}' && open.includes('{')) {
      // A parenthesis that is left open spoils no more than its block.
      open.length = open.lastIndexOf('{');
      if (open.length === 0) finish(opening, at + 1, { start: opening + 1, end: at });
    }
  }
  return items;
}

export function lineAt(text: string, position: number): number {
  return text.slice(0, position).split('\n').length;
}
