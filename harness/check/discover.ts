/** Finds the attempts among files and folders, without running any. */
import fs from 'node:fs';
import path from 'node:path';
import { InputError, onFile } from '../../cases/input-error';
import type { LanguageId } from '../languages/language';
import { LANGUAGES, languageOf } from '../languages/languages';
import { StartError } from '../runner/start-error';
import { kata } from './command';
import { type Code, contentsOf, mayBeSubmission } from './discover/contents';
import { FileCache } from './discover/file-cache';
import { followImports } from './discover/imports';
import { nameFiles } from './discover/names';
import { type NotJudged, notJudgedSentences, REASONS } from './discover/reasons';
import { walk } from './discover/walk';

export interface AttemptFile extends Code {
  /** Short, and unique among the files found together. */
  name: string;
}

export interface Discovery {
  attempts: AttemptFile[];
  notJudged: NotJudged[];
}

/** Which files to take, as the flags of the same names say. */
export interface Selection {
  all?: boolean;
  exclude?: string[];
  language?: LanguageId[];
}

/** Throws an `InputError` if there is no attempt to judge. */
export async function discover(
  paths: string[],
  { all = false, exclude, language: wanted }: Selection = {},
  cache = new FileCache(),
): Promise<Discovery> {
  const search = { cache, all, onePath: paths.length === 1 };
  const files = walk(paths, exclude).map((found) => contentsOf(found, search));
  // What is left out still counts in naming, so that no flag or missing toolchain renames a row.
  const withCode = files.filter((each) => each.attempts.length > 0 || languageOf(each.found.file));
  const names = nameFiles(withCode.map(({ found }) => found));

  const settled = await followImports(files, search);
  const foldersWithAttempts = new Set(
    settled.flatMap((each) => each.attempts.map(({ file }) => path.parse(file).dir)),
  );
  const attempts: AttemptFile[] = [];
  const notJudged: NotJudged[] = [];
  for (const contents of settled) {
    const { found, reason } = contents;
    const obstacles = new Set<string>();
    for (const code of contents.attempts) {
      const obstacle = obstacleTo(code.language, wanted);
      if (obstacle) obstacles.add(obstacle);
      else
        attempts.push({ name: names.get(found)! + (code.block ? `#${code.block}` : ''), ...code });
    }
    for (const obstacle of obstacles) notJudged.push({ file: found.file, reason: obstacle });
    if (!reason) continue;
    const unrelated = !mayBeSubmission(contents, foldersWithAttempts, cache);
    notJudged.push({ file: found.file, reason: REASONS[reason], ...(unrelated && { unrelated }) });
  }
  if (attempts.length === 0) throw nothingToJudge(paths, notJudged);
  return { attempts, notJudged };
}

/** The attempts in one file, for where a folder will not do. A write-up or a notebook may have several. */
export async function attemptsAt(file: string): Promise<AttemptFile[]> {
  if (onFile('read', file, () => fs.statSync(file).isDirectory())) {
    throw new InputError(`${file} is a folder. Name one attempt's file.`);
  }
  return (await discover([file])).attempts;
}

export function nothingToJudge(paths: string[], notJudged: NotJudged[]): InputError {
  const sentences = notJudgedSentences(notJudged);
  const next = sentences.length > 0 ? sentences : [`Start one with: ${kata('new', 'NAME')}`];
  return new InputError(`There is no attempt to judge in ${paths.join(', ')}. ${next.join(' ')}`);
}

function obstacleTo(language: LanguageId, wanted?: LanguageId[]): string | undefined {
  if (wanted && !wanted.includes(language)) return REASONS.unwanted;
  try {
    const toolchain = LANGUAGES[language].toolchain();
    return toolchain.state === 'missing' ? toolchain.reason : undefined;
  } catch (error) {
    // Opening the attempt meets a broken toolchain again, and reports it like any other such trouble.
    if (error instanceof StartError) return undefined;
    throw error;
  }
}
