import type { Cursor } from './cursor';

type Role = 'input' | 'output';

/** One of the judge's headings, in English or Chinese, with any Markdown around it. */
function heading(words: string): RegExp {
  return new RegExp(`[-*_>\`,; ]*(?:sample )?(?:${words})[0-9*_ ]*(?::|=|$)[*_]*`, 'imy');
}

const OUTPUT = heading('(?:expected[ _]?)?output|expected|输出|预期结果');
const EXPLANATION = heading('explanation|constraints|解释');

/** Text up to a comment, or to a bracket that opens a graph, unlike the one in "Square [easy]". */
const WORDS = /.*?(?=\[ *(?:[[\]{\d"'#/-]|$)|\{ *(?:[\d}"'$-]|$)| \/\/| # |$)/my;

/** An explanation ends at a blank line, at the next input, or at a line that starts a graph. */
const EXPLANATION_TEXT =
  /[^]*?(?=\n *\n|(?:input|输入)[*_ ]*:|\n(?:[\w -]*[:=])? *(?:\[\s*[[\]{]|\{)|$)/iy;

/** Signs of a graph in a notation that is not read. Passing over it as a title would drop it. */
const SIGNS_OF_DATA = [
  /^(?!\d+[.)][ `*]*$)\P{L}*\d\P{L}*$/u, // numbers without words, but for a list's "1."
  /^node \d+ ?:[\d ,]*$/i,
  /^[^[{]*[\]}]/, // a bracket that closes nothing
  /[:=] *[[{(]/,
];

/**
 * Moves past comments, titles, labels and explanations to the next graph. Says whether that is an
 * input or an example's expected output, or nothing at the end of the text.
 */
export function skipProse(cursor: Cursor): Role | undefined {
  let role: Role = 'input';
  for (cursor.skipBlanks(); !cursor.done; cursor.skipBlanks()) {
    if (cursor.peek(/[[{]/y)) return role;
    if (cursor.take(/```\w*/y)) continue;
    if (cursor.take(OUTPUT)) {
      role = 'output';
      cursor.take(/ *\w+ *=/y);
    } else if (cursor.take(EXPLANATION)) {
      role = 'input';
      cursor.take(EXPLANATION_TEXT);
    } else if (/\p{L}/u.test(readWords(cursor))) {
      // An output given in words, such as "Output: null", must not claim the next graph.
      role = 'input';
    }
  }
  return undefined;
}

function readWords(cursor: Cursor): string {
  const at = cursor.at;
  const words = cursor.take(WORDS)!.trim();
  if (SIGNS_OF_DATA.some((sign) => sign.test(words))) {
    const form = 'Write an adjacency list like [[2],[1]], or start a comment with #';
    cursor.fail(`"${words.slice(0, 40)}" is not a graph. ${form}`, at);
  }
  return words;
}
