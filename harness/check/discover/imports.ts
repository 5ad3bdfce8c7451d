/** Corrects what each file seems to hold by itself. Only here are files parsed, and only those that bear on the kata. */
import path from 'node:path';
import { languageOf } from '../../languages/languages';
import { type Contents, isChosen, type Search } from './contents';
import type { FileCache } from './file-cache';
import { definesEntry, holdsSolution } from './signs';
import { type Found, identityOf, stemOf } from './walk';

/** Gives one attempt for each solution, however many files it is spread over or used by. */
export async function followImports(files: Contents[], search: Search): Promise<Contents[]> {
  if (files.every(({ found }) => found.named)) return files;
  const { cache } = search;
  const wrappers = await wrappersAmong(files, cache);
  const settled = await Promise.all(
    files.map((each) => (wrappers.has(each) ? asAttempt(each.found) : asParsed(each, search))),
  );
  const attempts = settled.flatMap((each) => (each.found.named ? [] : each.attempts));
  const imports = await Promise.all(attempts.map((code) => cache.imports(code)));
  // A solution stays an attempt, so that importing someone's file does not take it out of the table.
  const helpers = new Set<string>();
  for (const file of new Set(imports.flat())) {
    if (!(await solves(file, cache))) helpers.add(identityOf(file));
  }
  if (helpers.size === 0) return settled;
  return settled.filter(({ found }) => found.named || !helpers.has(identityOf(found.file)));
}

/** Tells attempts from drivers, where the text left a doubt. */
async function asParsed(contents: Contents, search: Search): Promise<Contents> {
  const { found, attempts, reason } = contents;
  const { cache } = search;
  if (reason === 'driver') return (await solves(found.file, cache)) ? asAttempt(found) : contents;
  if (attempts.length !== 1 || isChosen(found, search)) return contents;
  if (holdsSolution(cache.text(found.file) ?? '')) return contents;
  for (const file of await cache.imports(attempts[0])) {
    if (await solves(file, cache)) return { found, attempts: [], reason: 'driver' };
  }
  return contents;
}

/**
 * The attempts that show no sign of the kata because another file does their work: one that copies
 * nodes, has no `cloneGraph`, and is imported by nothing else.
 */
async function wrappersAmong(files: Contents[], cache: FileCache): Promise<Set<Contents>> {
  const textOf = ({ found }: Contents): string => cache.text(found.file) ?? '';
  const workers = files.filter((each) => each.attempts.length > 0 && !definesEntry(textOf(each)));
  const signless = files.filter(({ reason }) => reason === 'noSign' || reason === 'unclear');
  const wrappers = new Set<Contents>();
  for (const { found: worker } of workers) {
    const importers: Contents[] = [];
    for (const each of signless) {
      if (await importsFile(each.found.file, worker.file, cache)) importers.push(each);
    }
    if (importers.length === 1) wrappers.add(importers[0]);
  }
  return wrappers;
}

/** Parses only a file that lies beside or above the other, and has its name in its text. */
async function importsFile(file: string, other: string, cache: FileCache): Promise<boolean> {
  const language = languageOf(file);
  const isNear = path.resolve(other).startsWith(path.resolve(file, '..'));
  if (!language || !isNear || !cache.text(file)?.includes(stemOf(path.basename(other))))
    return false;
  const { imports } = await cache.survey({ file, language });
  return imports.map(identityOf).includes(identityOf(other));
}

async function solves(file: string, cache: FileCache): Promise<boolean> {
  const language = languageOf(file);
  return language !== undefined && (await cache.survey({ file, language })).solves;
}

function asAttempt(found: Found): Contents {
  return { found, attempts: [{ file: found.file, language: languageOf(found.file)! }] };
}
