import path from 'node:path';
import { InputError } from '../../cases/input-error';
import { SIZE_LIMITS } from '../../cases/size-limits';
import { readTextFile } from '../../cases/text-file';
import { type LanguageId, LoadError, type Source } from './language';

/** Where some code is. */
export interface Origin {
  /** The path as the user would type it. */
  file: string;
  language: LanguageId;
  /** The first and the last line of the code, where the file holds more, as a write-up does. */
  lines?: [number, number];
}

const FENCE = /^\s*(?:```|~~~)[\w+# -]*$/;

/** What a web page puts in place of a space, and between letters. */
const ODD_SPACE = /[\u00a0\u2000-\u200a\u202f\u3000]/g;
const NO_SPACE = /[\u200b\u2060\ufeff]/g;

/**
 * The ways to read a file as it was pasted, the likeliest first. A Markdown fence further down may
 * stand in a comment or a string, so it counts as one only if the file is not valid as it is.
 */
export function readSources({ file, language, lines: span }: Origin): Source[] {
  const lines = readText(file)
    .replace(ODD_SPACE, ' ')
    .replace(NO_SPACE, '')
    .replace(/^#!.*/, '')
    .split('\n');
  const readings = span ? [excerpt(lines, span)] : readingsOf(lines);
  return readings.map((each) => ({ file: path.resolve(file), text: each.join('\n'), language }));
}

function readText(file: string): string {
  try {
    return readTextFile(path.resolve(file), SIZE_LIMITS.sourceBytes);
  } catch (error) {
    throw error instanceof InputError ? new LoadError(error.message) : error;
  }
}

function excerpt(lines: string[], [first, last]: [number, number]): string[] {
  return lines.slice(0, last).map((line, index) => (index + 1 < first ? '' : line));
}

function readingsOf(lines: string[]): string[][] {
  if (FENCE.test(lines.find((line) => line.trim()) ?? '')) return [unfence(lines)];
  return lines.some((line) => FENCE.test(line)) ? [lines, unfence(lines)] : [lines];
}

/** Blanks Markdown fences and the prose around them. One fence alone is just dropped. */
function unfence(lines: string[]): string[] {
  const paired = lines.filter((line) => FENCE.test(line)).length > 1;
  let inside = false;
  return lines.map((line) => {
    if (!FENCE.test(line)) return inside || !paired ? line : '';
    inside = !inside;
    return '';
  });
}
