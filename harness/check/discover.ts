import fs from 'node:fs';
import path from 'node:path';
import { InputError, onFile } from '../../cases/input-error';
import { LANGUAGES, languageOf } from '../languages/languages';
import type { Origin } from '../languages/source';
import { survey } from '../languages/survey';
import { kata } from './command';

export const SOLUTIONS_FOLDER = 'solutions';

export interface AttemptFile extends Origin {
  /** Short, and unique among the files found together. */
  name: string;
}

export interface Discovery {
  attempts: AttemptFile[];
  /** Files that may be attempts, but cannot be judged. */
  notJudged: { file: string; reason: string }[];
}

const NOT_AN_ATTEMPT = /\.d\.[cm]?ts$|[._](test|spec)\.\w+$|\.config\.\w+$/i;
const NOT_ENTERED = /^\.|^(node_modules|__tests__)$/;
const NOT_CODE = /\.(md|json|ya?ml|lock|png|jpe?g|gif|svg|pdf|html|csv|map|swp)$|~$|^licen[cs]e/i;

/** Finds the attempts among files and folders. A file that is named outright is always one. */
export function discover(paths: string[]): Discovery {
  const named = paths.filter((each) => !isFolder(each));
  const found = paths.filter(isFolder).flatMap(filesIn);
  const helpers = findHelpers(found);
  const files = distinct([...named, ...found.filter((file) => !helpers.has(path.resolve(file)))]);
  const runnable = files.filter((file) => !obstacleTo(file));
  const notJudged = files.filter(obstacleTo).map((file) => ({ file, reason: obstacleTo(file)! }));
  if (runnable.length === 0) {
    const passedOver = notJudged.map(({ file, reason }) => ` Not judged: ${file} (${reason}).`);
    throw new InputError(
      `There is no attempt in ${paths.join(', ')}.${passedOver.join('')} Start one with: ${kata('new', 'NAME')}`,
    );
  }
  return { attempts: nameFiles(runnable), notJudged };
}

/**
 * The absolute paths of those files that another of them imports. A file with a solution of its own
 * stays an attempt, so that importing someone's file does not take it out of the comparison.
 */
function findHelpers(files: string[]): Set<string> {
  const surveys = files.flatMap((each) => {
    const [file, language] = [path.resolve(each), languageOf(each)];
    return language ? { file, ...survey({ file, language }) } : [];
  });
  const helpers = new Set(
    surveys.flatMap(({ file, imports }) => imports.filter((each) => each !== file)),
  );
  for (const { file, solves } of surveys) if (solves) helpers.delete(file);
  return helpers;
}

/** The attempt in one file, for where a folder will not do. */
export function attemptAt(file: string): AttemptFile {
  if (isFolder(file)) throw new InputError(`${file} is a folder. Name one attempt's file.`);
  return discover([file]).attempts[0];
}

/** Whether a file of this name, found in a folder, is plainly no attempt. */
export function isPassedOver(name: string): boolean {
  return [NOT_AN_ATTEMPT, NOT_ENTERED, NOT_CODE].some((pattern) => pattern.test(name));
}

function isFolder(file: string): boolean {
  return onFile('read', file, () => fs.statSync(file).isDirectory());
}

function obstacleTo(file: string): string | undefined {
  const language = languageOf(file);
  if (!language) return 'its language is not one that can be run';
  const toolchain = LANGUAGES[language].toolchain();
  return toolchain.state === 'missing' ? toolchain.reason : undefined;
}

/** Links to folders are not followed, since they can form a cycle. */
function filesIn(folder: string): string[] {
  return onFile('read', folder, () => fs.readdirSync(folder, { withFileTypes: true }))
    .filter(({ name }) => !NOT_ENTERED.test(name))
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const file = path.join(folder, entry.name);
      if (entry.isDirectory()) return filesIn(file);
      return isPassedOver(entry.name) ? [] : [file];
    });
}

function distinct(files: string[]): string[] {
  return [...new Map(files.map((file) => [path.resolve(file), path.normalize(file)])).values()];
}

/** Gives each file the first of its names that no other file shares. */
function nameFiles(files: string[]): AttemptFile[] {
  const spellings = files.map((file) => {
    const { dir, name, base } = path.parse(file);
    return [name, `${path.basename(path.resolve(dir))}/${name}`, base];
  });
  const uses = new Map<string, number>();
  for (const name of spellings.flat()) uses.set(name, (uses.get(name) ?? 0) + 1);
  return files.map((file, index) => ({
    name: spellings[index].find((name) => uses.get(name) === 1) ?? file,
    file,
    language: languageOf(file)!,
  }));
}
