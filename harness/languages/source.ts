/** From a file to the code in it, however that was pasted or saved. */
import path from 'node:path';
import { InputError } from '../../cases/input-error';
import { SIZE_LIMITS } from '../../cases/size-limits';
import { readTextFile } from '../../cases/text-file';
import { withoutComments } from '../text/comments';
import { type LanguageId, LoadError, type Source } from './language';
import {
  isNotebook,
  type LineRange,
  linesNeeded,
  readNotebook,
  withoutKernelCommands,
} from './notebook';

/** Where some code is. */
export interface Origin {
  /** The path as the user would type it. */
  file: string;
  language: LanguageId;
  /** The first and the last line of the code, where the file holds more, as a write-up does. */
  lines?: [number, number];
}

/** Lines that are left out are blank, so that the others keep their numbers. */
type Excerpt = { lines: string[]; note?: string };

const FENCE = /^\s*(?:```|~~~)[\w+# -]*$/;

/** The comments between which editors' plug-ins keep the code that they submit. */
const START_MARKER =
  /^\s*(?:\/\/|#)\s*(?:@lc code=(?:start|begin)|@leet start|leetcode submit region begin)/;
const END_MARKER = /^\s*(?:\/\/|#)\s*(?:@lc code=end|@leet end|leetcode submit region end)/;

/** What a web page puts in place of a space, and between letters. */
const ODD_SPACE = /[\u00a0\u2000-\u200a\u202f\u3000]/g;
const NO_SPACE = /[\u200b\u2060\ufeff]/g;

/** The text whose lines a `Place` counts: a file's own, or a notebook's listing. */
export function readCode(file: string): string {
  return isNotebook(file)
    ? readNotebook(file).listing
    : readTextFile(file, SIZE_LIMITS.sourceBytes);
}

/** The ways to read a file, in the order in which to try them until one is valid. */
export function readSources(origin: Origin, entry?: string): Source[] {
  const file = path.resolve(origin.file);
  return excerptsOf(readLines(file), origin)
    .map((excerpt) => betweenMarkers(excerpt.lines, entry) ?? excerpt)
    .map(({ lines, note }) => ({
      file,
      text: lines.join('\n'),
      language: origin.language,
      ...(entry !== undefined && { entry }),
      ...(note && { note }),
    }));
}

function readLines(file: string): string[] {
  try {
    const text = readCode(file);
    return text.replace(ODD_SPACE, ' ').replace(NO_SPACE, '').replace(/^#!.*/, '').split('\n');
  } catch (error) {
    throw error instanceof InputError ? new LoadError(error.message) : error;
  }
}

function excerptsOf(lines: string[], origin: Origin): Excerpt[] {
  if (origin.lines) return [{ lines: blockOf(lines, origin.lines, origin) }];
  if (!lines.some((line) => FENCE.test(line))) return [{ lines }];
  const unfenced = { lines: insideFences(lines) };
  // Further down, a fence may stand in a comment or a string of a valid file.
  return FENCE.test(lines.find((line) => line.trim())!) ? [unfenced] : [{ lines }, unfenced];
}

function blockOf(lines: string[], range: LineRange, { file, language }: Origin): string[] {
  if (!isNotebook(file)) return only(lines, [range]);
  const code = withoutKernelCommands(lines, language === 'python');
  return only(code, linesNeeded(code, range));
}

function only(lines: string[], ranges: LineRange[]): string[] {
  const kept: string[] = [];
  for (const [first, last] of ranges) {
    for (let index = first - 1; index < last; index++) kept[index] = lines[index];
  }
  return Array.from(kept, (line) => line ?? '');
}

/** Leaves out Markdown fences and the text around them. One fence alone is just dropped. */
function insideFences(lines: string[]): string[] {
  const paired = lines.filter((line) => FENCE.test(line)).length > 1;
  let inside = false;
  return lines.map((line) => {
    if (!FENCE.test(line)) return inside || !paired ? line : '';
    inside = !inside;
    return '';
  });
}

/** What a plug-in would submit. Nothing, if that is all of the code, or lacks the function wanted. */
function betweenMarkers(lines: string[], entry = ''): Excerpt | undefined {
  const regions: LineRange[] = [];
  let first: number | undefined;
  lines.forEach((line, index) => {
    if (START_MARKER.test(line)) first = index + 2;
    if (first === undefined || !END_MARKER.test(line)) return;
    regions.push([first, index]);
    first = undefined;
  });
  if (regions.length === 0) return undefined;
  const submitted = only(lines, regions);
  const [inside, whole] = [submitted, lines].map((each) => withoutComments(each.join('\n')).trim());
  if (!inside || inside === whole || !inside.includes(entry.split('.').at(-1)!)) return undefined;
  const note = "Only what is between the plug-in's markers was judged, since it submits no more.";
  return { lines: submitted, note };
}

/** A line of words and a sentence's punctuation, perhaps after a bullet or a number. */
const WORDS = /^\s*(?:[-*] |\d+[.)] )?\p{L}[\p{L}\d ,.:!?'’-]*$/u;

/** Four words, the first with a capital. Outside a comment, no line of code is like that. */
const SENTENCE = /^[^\p{L}]*\p{Lu}\p{Ll}*(?:,? [\p{L}'’-]+){3}/u;

function isSentence(line: string): boolean {
  return WORDS.test(line) && SENTENCE.test(line);
}

/** Whether a text has sentences outside its comments. */
export function holdsProse(text: string): boolean {
  return withoutComments(text).split('\n').some(isSentence);
}

/** Says that a file holds prose, if that is what its toolchain stopped at. */
export function blameProse(error: LoadError, { file, text }: Source): LoadError {
  const { place } = error;
  const line = place?.file === file ? (text.split('\n')[place.line - 1] ?? '') : '';
  const isTitle = WORDS.test(line) && /^\p{Lu}/u.test(line);
  if (!isSentence(line) && !(isTitle && holdsProse(text))) return error;
  return new LoadError(
    'The file holds prose, which is not code.',
    place,
    'make the text a comment. Or put the code between ``` fences, and save the file as .md.',
  );
}
