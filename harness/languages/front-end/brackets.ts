/** What the brackets of a text show, whether or not it parses. */
import { LoadError, type Source } from '../language';

interface Opening {
  bracket: string;
  position: number;
  line: number;
  /** How far the statement that it belongs to is indented. */
  indent: number;
}

/** How well a text's brackets pair up. */
interface Pairing {
  /** Brackets that are left open, or whose lines are not indented as their partner would have it. */
  suspects: Set<Opening>;
  strays: number;
}

const CLOSERS: Record<string, string> = { '{': '}', '(': ')', '[': ']' };
const MOST_SUSPECTS = 50;

/** The C++ standard asks a compiler for this much. Some parsers need far more memory for each level. */
export const DEEPEST_NESTING = 256;

const COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)/;
const QUOTED = /"(?:\\[^]|[^"\\\n])*"?|'(?:\\.[^'\n]*|[^'\\\n])'/;

/** Matches the comments and literals of a language with braces, given its own kind of literal. */
export function literalsWith(own: RegExp): RegExp {
  return new RegExp([own, COMMENT, QUOTED].map(({ source }) => source).join('|'), 'g');
}

/** Spaces in place of what matches, with every line and position kept. */
export function mask(text: string, pattern: RegExp): string {
  return text.replace(pattern, (found) => found.replace(/[^\n]/g, ' '));
}

/** A `<` may be no bracket, so it counts only until its statement, condition or parentheses end. */
export function refuseDeepNesting(
  { file, text }: Source,
  literals: RegExp,
  hasAngles: boolean,
): void {
  const open: string[] = [];
  const masked = mask(text, literals);
  const marks = hasAngles ? /<[<=](?!<)|->|&&|\|\||[<>;()[\]{}]/g : /[()[\]{}]/g;
  for (const { 0: mark, index } of masked.matchAll(marks)) {
    if (mark === '>' && open.at(-1) === '<') open.pop();
    else if (mark === '<' || mark in CLOSERS) open.push(mark);
    else if (/^[;)\]}&|]/.test(mark)) {
      while (open.at(-1) === '<') open.pop();
      if (')]}'.includes(mark)) open.pop();
    }
    if (open.length <= DEEPEST_NESTING) continue;
    throw new LoadError(
      `The code is nested too deeply: the limit is ${DEEPEST_NESTING} brackets, one inside another.`,
      { file, line: masked.slice(0, index).split('\n').length },
      'give the inner parts names of their own.',
    );
  }
}

/**
 * The error for a bracket that is never closed, if there is one, in code whose comments and literals
 * are blanked. A parser only notices where the code runs out; the indentation shows which it is.
 */
export function unclosedBracket(file: string, masked: string): LoadError | undefined {
  const count = (character: string): number => masked.split(character).length;
  const surplus = Object.keys(CLOSERS).filter((each) => count(each) > count(CLOSERS[each]));
  const [best] = [...pair(masked).suspects]
    .filter(({ bracket }) => surplus.includes(bracket))
    .slice(0, MOST_SUSPECTS)
    .map((opening) => ({ ...opening, disorder: disorderOf(pair(masked, opening.position)) }))
    .sort((a, b) => a.disorder - b.disorder || a.position - b.position);
  if (!best) return undefined;
  const { bracket, line } = best;
  return new LoadError(
    `The file does not parse: the ${bracket} on line ${line} is never closed.`,
    { file, line },
    `add the ${CLOSERS[bracket]} that closes it.`,
  );
}

function disorderOf({ suspects, strays }: Pairing): number {
  return suspects.size + 2 * strays;
}

/** Pairs the brackets, as if the one at `ignored` were not there. */
function pair(masked: string, ignored?: number): Pairing {
  const suspects = new Set<Opening>();
  const open: Opening[] = [];
  let strays = 0;
  let start = 0;
  masked.split('\n').forEach((text, index) => {
    let indent = indentOf(text);
    const inner = open.at(-1);
    if (inner && indent >= 0 && !fitsWithin(inner, text.trim(), indent)) suspects.add(inner);
    for (const { 0: bracket, index: column } of text.matchAll(/[{}()[\]]/g)) {
      const position = start + column;
      if (position === ignored) continue;
      if (bracket in CLOSERS) {
        open.push({ bracket, position, line: index + 1, indent });
        continue;
      }
      const partner = open.findLastIndex((each) => CLOSERS[each.bracket] === bracket);
      if (partner < 0) strays++;
      else {
        const [closed, ...skipped] = open.splice(partner);
        for (const each of skipped) suspects.add(each);
        strays += skipped.length;
        indent = Math.min(indent, closed.indent);
      }
    }
    start += text.length + 1;
  });
  for (const each of open) suspects.add(each);
  return { suspects, strays: strays + open.length };
}

/** An `else` that has lost the brace before it may have kept the space between them. */
function indentOf(line: string): number {
  const indent = line.replaceAll('\t', '    ').search(/\S/);
  return /^\s*(else|catch|finally)\b/.test(line) ? indent - (indent % 2) : indent;
}

/** Labels, such as `case 1:` and `public:`, and a preprocessor's lines may stand anywhere. */
function fitsWithin(opening: Opening, line: string, indent: number): boolean {
  if (/^#|^(case|default)\b|^\w+:$/.test(line)) return true;
  if (line.startsWith('}')) return indent === opening.indent;
  return /^[)\]]/.test(line) ? indent >= opening.indent : indent > opening.indent;
}
