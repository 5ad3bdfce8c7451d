import { InputError } from '../input-error';
import { Cursor } from './cursor';
import { type Heading, HEADINGS, LONE_HEADING } from './headings';
import { readValue } from './value';

interface Words {
  kind: 'words';
  text: string;
  at: number;
}

type Content = { kind: 'graph' } | { kind: 'heading'; heading: Heading } | Words;
type Piece = Content & { startsLine: boolean; startsParagraph: boolean };

const BLANK = /\s+|\/\/.*|\/\*[^]*?\*\/|```\w*/y;

/** Text up to a comment, an input, or a bracket that opens a graph, unlike that in "Square [easy]". */
const WORDS =
  /.+?(?=\[ *(?:[[\]{\d"'#/-]|$)|\{ *(?:[\d}"'$-]|$)| \/\/| # |(?<=[.:] )\**Input\**:|$)/my;

/** An attempt may print anything, so only the panel's own capitals end what it printed. */
const UP_TO_HEADING =
  /[^]*?(?=\n[#*_> ]*(?:(?:Your |Last [Ee]xecuted )?(?:Input|Output)|Your input|Expected|Case \d|(?:最后执行的)?输入|输出|预期结果)|$)/y;
const PANEL_OUTPUT = /\n[#*_> ]*(?:(?:Your )?Output|Expected|输出|预期结果)/y;

/** What a heading takes with it. */
const BODIES: Partial<Record<Heading, RegExp>> = {
  // A variable's name, or the caption of the panel's button.
  output: / *\w+ *=|\s*Diff$/my,
  // Up to a blank line, the next input, a heading, or a line that starts a graph.
  explanation: new RegExp(
    String.raw`[^]*?(?=\n *\n|(?:input|输入)[*_ ]*:|\n(?:${LONE_HEADING})\n|\n(?:[\w -]*[:=])? *(?:\[\s*[[\]{]|\{)|$)`,
    'iy',
  ),
};

/** Signs of a graph in a notation that is not read. Passing over it as a title would drop it. */
const SIGNS_OF_DATA = [
  /^(?!\d+[.)][ `*]*$)\P{L}*\d\P{L}*$/u, // numbers without words, but for a list's "1."
  /^node \d+ ?:[\d ,]*$/i,
  /^[^[{]*[\]}]/, // a bracket that closes nothing
  /[:=] *[[{(]/,
];

/** Reads the next heading or run of words, or stops at the next graph. Comments are passed over. */
export function readPiece(cursor: Cursor): Piece | undefined {
  let gap = '';
  while (!cursor.done) {
    const blank = cursor.take(BLANK);
    const content = blank ? undefined : readContent(cursor);
    if (content) {
      return { ...content, startsLine: gap.includes('\n'), startsParagraph: /\n *\n/.test(gap) };
    }
    gap += blank ?? '';
  }
  return undefined;
}

function readContent(cursor: Cursor): Content | undefined {
  if (cursor.peek(/[[{]/y)) return { kind: 'graph' };
  for (const [heading, pattern] of HEADINGS) {
    if (!cursor.take(pattern)) continue;
    const body = BODIES[heading];
    if (body) cursor.take(body);
    if (heading === 'printed') skipPrinted(cursor);
    return { kind: 'heading', heading };
  }
  if (cursor.take(/#.*/y)) return undefined;
  const at = cursor.at;
  return { kind: 'words', text: cursor.take(WORDS)!.trim(), at };
}

/** Moves up to the panel's output. Where that does not come next, the panel ends at a blank line. */
function skipPrinted(cursor: Cursor): void {
  const start = cursor.at;
  const end = cursor.take(UP_TO_HEADING)!.search(/\S *\n *\n/);
  if (end >= 0 && !cursor.peek(PANEL_OUTPUT)) cursor.at = start + end + 1;
}

export function checkWords({ text, at }: Words, cursor: Cursor): void {
  if (!SIGNS_OF_DATA.some((sign) => sign.test(text))) return;
  const form = 'Write an adjacency list like [[2],[1]], or start a comment with #';
  cursor.fail(`"${text.slice(0, 40)}" is not a graph. ${form}`, at);
}

/** Moves past something in brackets that does not count. It may be cut short, or be code. */
export function skipGraph(cursor: Cursor): void {
  if (cursor.take(/\{[-\d\s,#]*\}/y)) return;
  // On the rest alone, so that each failure does not count the lines of all that came before.
  const trial = new Cursor(cursor.text.slice(cursor.at), '');
  try {
    readValue(trial);
    cursor.at += trial.at;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    cursor.take(/.+?(?=Input[*_ ]*:|输入|$)/my);
  }
}
