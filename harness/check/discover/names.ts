import path from 'node:path';
import { languageOf } from '../../languages/languages';
import { type Found, pathFromRoot, stemOf, withSlashes } from './walk';

/**
 * Gives each file the first of its names that no other shares. A source file gives way only to
 * other source files, so that a write-up beside it does not rename it.
 */
export function nameFiles(files: Found[]): Map<Found, string> {
  const sources = files.filter(({ file }) => languageOf(file));
  return new Map([...namesAmong(files), ...namesAmong(sources)]);
}

function namesAmong(files: Found[]): [Found, string][] {
  const spellings = files.map((found) => {
    const inside = pathFromRoot(found);
    const owner = path.basename(path.resolve(found.root));
    return [...new Set([stemOf(inside), `${owner}/${stemOf(inside)}`, inside])];
  });
  const uses = new Map<string, number>();
  for (const name of spellings.flat()) uses.set(name, (uses.get(name) ?? 0) + 1);
  return files.map((found, index) => [
    found,
    spellings[index].find((name) => uses.get(name) === 1) ?? withSlashes(found.file),
  ]);
}

/**
 * The row that a saved report means by a name. A file may then have had other files beside it, or
 * been found from another folder, and so have gone by a shorter or a longer part of its path.
 */
export function rowCalled<Row extends { name: string; file: string; entry: string | null }>(
  saved: string,
  rows: Row[],
): Row | undefined {
  const meant = rows.filter(({ name, file, entry }) => {
    const variant = name.endsWith(`:${entry}`) ? `:${entry}` : '';
    const whole = withSlashes(path.resolve(file));
    const tail = `/${withSlashes(saved).replace(/^(\.{0,2}\/)+/, '')}`;
    return [whole, stemOf(whole)].some((each) => (each + variant).endsWith(tail));
  });
  return rows.find(({ name }) => name === saved) ?? (meant.length === 1 ? meant[0] : undefined);
}
