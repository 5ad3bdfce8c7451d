import type { LanguageId } from '../../languages/language';
import { definesEntry, isTemplate, languageOfTag, recognise } from '../../languages/recognise';
import { copiesNodes } from './signs';

/** A code block of a Markdown file. */
export interface Block {
  /** Nothing, if it is not one that can be run. */
  language: LanguageId | undefined;
  /** Its first and last line, without the fences. */
  lines: [number, number];
}

interface Span {
  tag: string;
  lines: [number, number];
}

const OPENING = /^\s*(?:(?:[-*+]|\d+[.)])\s+)?(`{3,}(?!.*`)|~{3,})[\s{.]*([\w+#]*)/;
const INDENTED = /^( {4}|\t)/;
const NOT_CODE = /^(pseudo\w*|diff|mermaid|console|output)$/;
const UNTAGGED = /^(|te?xt|plain(text)?)$/;

/**
 * The blocks that solve the kata. A write-up also quotes the empty template, and pieces of its
 * solution, so a block without a `cloneGraph` counts only if no other has one.
 */
export function solvingBlocks(text: string): Block[] {
  const lines = text.split('\n');
  const blocks = spansIn(lines)
    .filter(({ tag }) => !NOT_CODE.test(tag))
    .map((span) => {
      const code = lines.slice(span.lines[0] - 1, span.lines[1]).join('\n');
      return { ...span, code, language: languageOfTag(span.tag) ?? recognise(code) };
    })
    .filter(({ tag, language }) => language || !UNTAGGED.test(tag));
  const named = blocks.filter(({ code }) => definesEntry(code) && !isTemplate(code));
  const solving =
    named.length > 0 ? named : blocks.filter(({ code }) => copiesNodes(code) && recognise(code));
  return solving.map(({ language, lines }) => ({ language, lines }));
}

function spansIn(lines: string[]): Span[] {
  const spans: Span[] = [];
  const findFrom = (start: number, test: (line: string) => boolean): number => {
    while (start < lines.length && !test(lines[start])) start++;
    return start;
  };
  for (let index = 0; index < lines.length; index++) {
    const [, fence, tag] = OPENING.exec(lines[index]) ?? [];
    if (fence) {
      const closing = new RegExp(`^\\s*${fence}+\\s*$`);
      const end = findFrom(index + 1, (line) => closing.test(line));
      spans.push({ tag: tag.toLowerCase(), lines: [index + 2, end] });
      index = end;
    } else if (INDENTED.test(lines[index]) && !lines[index - 1]?.trim()) {
      const end = findFrom(index + 1, (line) => OPENING.test(line) || /^ {0,3}\S/.test(line));
      spans.push({ tag: '', lines: [index + 1, end] });
      index = end - 1;
    }
  }
  return spans;
}
