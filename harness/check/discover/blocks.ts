/** The solutions in a file that holds several pieces of code: a write-up or a notebook. */
import type { LanguageId } from '../../languages/language';
import type { LineRange, Notebook } from '../../languages/notebook';
import { languageOfTag, recognise } from '../../languages/recognise';
import { definesEntry, definesJudgesEntry, isTemplate, showsKata } from './signs';

/** A code block or a cell. */
export interface Block {
  /** Nothing, if it is not one that can be run. */
  language: LanguageId | undefined;
  /** Without any fences. */
  lines: LineRange;
}

const OPENING = /^\s*(?:(?:[-*+]|\d+[.)])\s+)?(`{3,}(?!.*`)|~{3,})[\s{.]*([\w+#]*)/;
const INDENTED = /^( {4}|\t)/;
const TAGS_OF_NO_CODE = /^(pseudo\w*|diff|mermaid|console|output)$/;
const TAGS_OF_ANY_TEXT = /^(|te?xt|plain(text)?)$/;

export function solvingBlocks(markdown: string): Block[] {
  const all = markdown.split('\n');
  const blocks = blocksIn(all).flatMap(({ tag, lines }) => {
    const language = languageOfTag(tag) ?? recognise(textAt(all, lines));
    const isCode = !TAGS_OF_NO_CODE.test(tag) && (language || !TAGS_OF_ANY_TEXT.test(tag));
    return isCode ? { language, lines } : [];
  });
  return solving(blocks, all);
}

/** Whether a write-up has a solution in a quotation, or in another markup's kind of block. */
export function solvesOutsideBlocks(markdown: string): boolean {
  const all = markdown.split('\n');
  for (const { lines } of blocksIn(all)) all.fill('', lines[0] - 1, lines[1]);
  return definesJudgesEntry(all.filter((line) => !line.includes('`')).join('\n'));
}

export function solvingCells({ language: kernel, listing, cells }: Notebook): Block[] {
  const all = listing.split('\n');
  const blocks = cells.map(({ lines }) => {
    // After a command such as `%%writefile`, a cell may be in any language.
    const code = textAt(all, lines);
    const own = code.startsWith('%%') ? recognise(code) : undefined;
    return { language: own ?? languageOfTag(kernel.replace(/(?<=\+)\d+$/, '')), lines };
  });
  return solving(blocks, all);
}

/**
 * A write-up also quotes the empty template, and pieces of its solution, so a block without a
 * `cloneGraph` counts only if no other has one.
 */
function solving(blocks: Block[], all: string[]): Block[] {
  const where = (test: (code: string) => boolean): Block[] =>
    blocks.filter(({ lines }) => test(textAt(all, lines)));
  const named = where((code) => definesEntry(code) && !isTemplate(code));
  return named.length > 0
    ? named
    : where((code) => showsKata(code) && !isTemplate(code) && !!recognise(code));
}

function textAt(all: string[], [first, last]: LineRange): string {
  return all.slice(first - 1, last).join('\n');
}

function blocksIn(lines: string[]): { tag: string; lines: LineRange }[] {
  const blocks: { tag: string; lines: LineRange }[] = [];
  const findFrom = (start: number, test: (line: string) => boolean): number => {
    while (start < lines.length && !test(lines[start])) start++;
    return start;
  };
  for (let index = 0; index < lines.length; index++) {
    const [, fence, tag] = OPENING.exec(lines[index]) ?? [];
    if (fence) {
      const closing = new RegExp(`^\\s*${fence}+\\s*$`);
      const end = findFrom(index + 1, (line) => closing.test(line));
      blocks.push({ tag: tag.toLowerCase(), lines: [index + 2, end] });
      index = end;
    } else if (INDENTED.test(lines[index]) && !lines[index - 1]?.trim()) {
      const end = findFrom(index + 1, (line) => OPENING.test(line) || /^ {0,3}\S/.test(line));
      blocks.push({ tag: '', lines: [index + 1, end] });
      index = end - 1;
    }
  }
  return blocks;
}
