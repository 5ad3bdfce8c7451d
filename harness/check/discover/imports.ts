/**
 * Gives one attempt for each solution, however many files it is spread over or used by. Only here
 * are files parsed, and only those that bear on the kata.
 */
import path from 'node:path';
import type { Survey } from '../../languages/language';
import { languageOf } from '../../languages/languages';
import { type Contents, isChosen, type Search } from './contents';
import type { FileCache } from './file-cache';
import { definesEntry, definesJudgesEntry, holdsSolution, isTest } from './signs';
import { type Found, identityOf, stemOf } from './walk';

/** Corrects what each file seems to hold by itself. A file that was named stays as it is. */
export async function followImports(files: Contents[], search: Search): Promise<Contents[]> {
  if (files.every(({ found }) => found.named)) return files;
  const { cache } = search;
  const solvers = await solversAmong(files, cache);
  if (files.every((each) => isSettled(each, solvers))) return files;

  const wrappers = await wrappersAmong(files, cache);
  const seeming = files.filter(({ attempts }) => attempts.length > 0);
  const testable = new Set(seeming.map(({ found }) => found.identity));
  const settled = await Promise.all(
    files.map(async (each): Promise<Contents> => {
      const { found, reason } = each;
      if (solvers.has(found.identity)) return reason === 'driver' ? asAttempt(found) : each;
      if (wrappers.has(each)) return asAttempt(found);
      // What a test imports need not be named for the kata.
      const drives = await isDriver(each, isTest(found.file) ? testable : solvers, search);
      if (!drives) return each;
      const hasOwn = isTest(found.file) && definesJudgesEntry(cache.text(found.file) ?? '');
      return { found, attempts: [], reason: hasOwn ? 'test' : 'driver' };
    }),
  );
  // A solution is nobody's helper, so that importing someone's file does not take it out of the table.
  const attempts = settled.flatMap((each) => (each.found.named ? [] : each.attempts));
  const surveys = await Promise.all(attempts.map((code) => cache.survey(code)));
  const imported = surveys.flatMap(({ imports }) => imports.map(identityOf));
  const helpers = new Set(imported.filter((file) => !solvers.has(file)));
  return settled.filter(({ found }) => found.named || !helpers.has(found.identity));
}

/** Whether no import could change what a file is. Most folders hold only such, and are not parsed. */
function isSettled({ found, attempts, reason }: Contents, solvers: Set<string>): boolean {
  if (solvers.has(found.identity)) return reason !== 'driver';
  return attempts.length === 0 && !(reason && languageOf(found.file));
}

/** The identities of the files, other than tests, that declare the online judge's function or a variant. */
async function solversAmong(files: Contents[], cache: FileCache): Promise<Set<string>> {
  const solvers = new Set<string>();
  for (const each of files) {
    if ((each.attempts.length === 0 && each.reason !== 'driver') || isTest(each.found.file))
      continue;
    const solves =
      definesJudgesEntry(cache.text(each.found.file) ?? '') ||
      (await surveyOf(each, cache)).entries.some(
        (entry) => entry.solves && isIn(entry, each.found),
      );
    if (solves) solvers.add(each.found.identity);
  }
  return solvers;
}

/** Whether a file that seemed an attempt only calls one of the solutions, which have their own rows. */
async function isDriver(
  contents: Contents,
  solutions: Set<string>,
  search: Search,
): Promise<boolean> {
  const { found, attempts } = contents;
  if (attempts.length !== 1 || found.named || search.all) return false;
  const { imports, entries } = await surveyOf(contents, search.cache);
  if (!imports.some((file) => solutions.has(identityOf(file)))) return false;
  if (isTest(found.file) || !entries.some((entry) => isIn(entry, found))) return true;
  return !isChosen(found, search) && !holdsSolution(search.cache.text(found.file) ?? '');
}

/**
 * The attempts that show no sign of the kata because another file does their work: one that copies
 * nodes, has no `cloneGraph`, and is imported by no other file with an entry.
 */
async function wrappersAmong(files: Contents[], cache: FileCache): Promise<Set<Contents>> {
  const textOf = ({ found }: Contents): string => cache.text(found.file) ?? '';
  const workers = files.filter((each) => each.attempts.length > 0 && !definesEntry(textOf(each)));
  const signless = files.filter(({ reason }) => reason === 'noSign' || reason === 'unclear');
  const wrappers = new Set<Contents>();
  for (const { found: worker } of workers) {
    const importers: Contents[] = [];
    // Only a file that lies beside or above the worker, and has its name in its text, is parsed.
    const [whole, stem] = [path.resolve(worker.file), stemOf(path.basename(worker.file))];
    for (const each of signless) {
      if (!textOf(each).includes(stem) || !whole.startsWith(path.resolve(each.found.file, '..')))
        continue;
      const { imports, entries } = await surveyOf(each, cache);
      if (entries.length > 0 && imports.map(identityOf).includes(worker.identity))
        importers.push(each);
    }
    if (importers.length === 1) wrappers.add(importers[0]);
  }
  return wrappers;
}

async function surveyOf(
  { found: { file }, attempts }: Contents,
  cache: FileCache,
): Promise<Survey> {
  const language = languageOf(file);
  const code = attempts.at(0) ?? (language && { file, language });
  return code ? cache.survey(code) : { imports: [], entries: [] };
}

function isIn(entry: { file: string }, found: Found): boolean {
  return entry.file === path.resolve(found.file);
}

function asAttempt(found: Found): Contents {
  return { found, attempts: [{ file: found.file, language: languageOf(found.file)! }] };
}
