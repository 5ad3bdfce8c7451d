import { type ParseResult, parse } from '@babel/parser';
import { InputError } from '../../../cases/input-error';
import { SIZE_LIMITS } from '../../../cases/size-limits';
import { readTextFile } from '../../../cases/text-file';
import { LoadError } from './program';

export const EXTENSIONS = ['.ts', '.js', '.mts', '.mjs', '.cts', '.cjs'];

export interface Source {
  file: string;
  text: string;
  tree: ParseResult['program'];
}

export function isTypeScript(file: string): boolean {
  return /\.[cm]?ts$/i.test(file);
}

const FENCE = /^\s*(?:```|~~~)[\w+# -]*$/;

/** Reads and parses a file as it was pasted. Every line keeps its number. */
export function readSource(file: string): Source {
  const text = readText(file)
    .replace(/[\u200b\u2060]/g, '')
    .replace(/^#!.*/, '');
  const lines = text.split('\n');
  if (FENCE.test(lines.find((line) => line.trim()) ?? '')) return parseSource(file, unfence(lines));
  try {
    return parseSource(file, text);
  } catch (error) {
    if (!lines.some((line) => FENCE.test(line))) throw error;
    return parseSource(file, unfence(lines));
  }
}

function readText(file: string): string {
  try {
    return readTextFile(file, SIZE_LIMITS.sourceBytes);
  } catch (error) {
    throw error instanceof InputError ? new LoadError(error.message) : error;
  }
}

/** Blanks Markdown fences and the prose around them. One fence alone is just dropped. */
function unfence(lines: string[]): string {
  const paired = lines.filter((line) => FENCE.test(line)).length > 1;
  let inside = false;
  const code = lines.map((line) => {
    if (!FENCE.test(line)) return inside || !paired ? line : '';
    inside = !inside;
    return '';
  });
  return code.join('\n');
}

/** Errors that the parser can recover from, such as a name declared twice, are left to Node. */
function parseSource(file: string, text: string): Source {
  try {
    const { program } = parse(text, {
      sourceType: 'unambiguous',
      plugins: isTypeScript(file) ? ['typescript'] : [],
      errorRecovery: true,
      attachComment: false,
      allowAwaitOutsideFunction: true,
      allowReturnOutsideFunction: true,
    });
    return { file, text, tree: program };
  } catch (error) {
    throw syntaxError(file, error);
  }
}

/** Words an error from the parser or the compiler, which both give a `loc`. */
export function syntaxError(file: string, error: unknown): LoadError {
  const { name, message, loc } = error as Error & { loc?: { line: number } };
  if (name === 'RangeError') return new LoadError('The code is nested too deeply to parse.');
  const cause = message.replace(/\.? \(\d+:\d+\)$/, '');
  return new LoadError(`The file does not parse: ${cause}.`, loc && { file, line: loc.line });
}
