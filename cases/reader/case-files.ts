import fs from 'node:fs';
import path from 'node:path';
import { isatty } from 'node:tty';
import type { Graph } from '../graph';
import { InputError } from '../input-error';
import { SIZE_LIMITS } from '../size-limits';
import { readTextFile } from '../text-file';
import { parseCommentedGraphs, parseGraphs, type ParseOptions } from './parse-graphs';

export const CUSTOM_FOLDER = path.join('cases', 'custom');

const END_OF_INPUT = process.platform === 'win32' ? 'Ctrl-Z and Enter' : 'Ctrl-D';
const PROMPT = `Type or paste graphs, like [[2],[1]]. Then press ${END_OF_INPUT} on a new line.`;

/** Reads the graphs in each file. `-` is standard input. */
export function readCaseFiles(
  files: string[],
  anyGraph = false,
  onSkip?: ParseOptions['onSkip'],
): Graph[] {
  return files.flatMap((file) => {
    const source = file === '-' ? 'standard input' : file;
    if ((file === '-' || file === '/dev/stdin') && isatty(0)) console.error(PROMPT);
    return parseGraphs(readTextFile(file, SIZE_LIMITS.caseFileBytes), { source, anyGraph, onSkip });
  });
}

/** Reads the graphs in a command's arguments, each of which is a text or the path of a case file. */
export function readGraphArguments(
  texts: string[],
  anyGraph = false,
  onSkip?: ParseOptions['onSkip'],
): Graph[] {
  return texts.flatMap((text, index) => {
    const source = texts.length > 1 ? `argument ${index + 1}` : 'argument';
    if (text === '-' || fs.existsSync(text)) return readCaseFiles([text], anyGraph, onSkip);
    if (!looksLikePath(text)) return parseGraphs(text, { source, anyGraph, onSkip });
    throw new InputError(
      `"${text}" is not a graph, and there is no such file. Check the path, or write a graph like [[2],[1]].`,
    );
  });
}

function looksLikePath(text: string): boolean {
  return /\p{L}/u.test(text) && !/[[\]{}\n]/.test(text);
}

/** The graphs in an attempt's `@lcpr` comments. Most attempts have none. */
export function readCasesInSource(file: string, anyGraph = false): Graph[] {
  // A pipe can be read only once, and a file that is too large is for the loader to refuse.
  const found = fs.statSync(file, { throwIfNoEntry: false });
  if (!found?.isFile() || found.size > SIZE_LIMITS.sourceBytes) return [];
  const text = readTextFile(file, SIZE_LIMITS.sourceBytes);
  return parseCommentedGraphs(text, { source: file, anyGraph });
}

/** The files under `cases/custom/` in the working folder, but for its README and hidden files. */
export function customCaseFiles(folder = CUSTOM_FOLDER): string[] {
  if (!fs.existsSync(folder)) return [];
  return fs
    .readdirSync(folder)
    .filter((name) => !/^\.|^readme\.md$|~$/i.test(name))
    .sort()
    .map((name) => path.join(folder, name))
    .flatMap((file) => (fs.statSync(file).isDirectory() ? customCaseFiles(file) : [file]));
}
