import path from 'node:path';
import { languageOf } from '../../languages/languages';
import type { Origin } from '../../languages/source';
import { isInSolutions } from '../project';
import type { Shelf } from './shelf';
import * as signs from './signs';
import type { Found } from './walk';

/** A `doubtful` file could clone a graph, but shows no sign that it is meant to. */
export type Standing = 'attempt' | 'doubtful' | 'helper' | 'unrelated';

export interface Located {
  found: Found;
  code: Origin;
}

/** Tells how each piece of code stands to the kata, by itself and by what it imports. */
export async function standingsOf(
  located: Located[],
  shelf: Shelf,
  all: boolean,
): Promise<Standing[]> {
  const textOf = (file: string): string => shelf.text(file) ?? '';
  const imports = await Promise.all(
    located.map(({ found, code }) => (found.named ? [] : shelf.imports(code))),
  );
  const users = new Map<string, number>();
  for (const { code } of located.filter(({ found }) => !found.named)) {
    for (const file of (await shelf.survey(code)).imports)
      users.set(file, (users.get(file) ?? 0) + 1);
  }
  // A solution stays an attempt, so that importing someone's file does not take it out of the table.
  const solving = new Set<string>();
  for (const file of new Set(imports.flat())) {
    const language = languageOf(file);
    if (language && (await shelf.survey({ file, language })).solves) solving.add(file);
  }
  const solves = (file: string): boolean => solving.has(file);

  const byItself = located.map(({ found, code }, index): Standing => {
    if (found.named || all || code.lines || isPlainAttempt(found, textOf(code.file)))
      return 'attempt';
    const own = imports[index].filter((file) => (users.get(file) ?? 1) === 1 && !solves(file));
    if (own.map(textOf).some(signs.showsKata) && !signs.isNamedAsSupport(code.file))
      return 'attempt';
    const mightClone =
      [code.file, ...own].map(textOf).some(signs.mightClone) ||
      imports[index]
        .map(textOf)
        .some((text) => signs.showsKata(text) || signs.copiesAnything(text));
    return mightClone ? 'doubtful' : 'unrelated';
  });

  const used = new Set(imports.filter((_, index) => byItself[index] === 'attempt').flat());
  return located.map(({ found }, index) => {
    const file = path.resolve(found.file);
    return !found.named && used.has(file) && !solves(file) ? 'helper' : byItself[index];
  });
}

function isPlainAttempt(found: Found, text: string): boolean {
  if (signs.showsKata(text)) return true;
  if (signs.isNamedAsSupport(found.file)) return false;
  return isInSolutions(found.file) || (signs.isNamedForKata(found) && !signs.onlyUsesEntry(text));
}
