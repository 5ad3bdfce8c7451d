/** What the paths on a command line stand for: files, folders, wildcards and attempts' bare names. */
import fs from 'node:fs';
import path from 'node:path';
import type picomatch from 'picomatch';
import { InputError } from '../cases/input-error';
import { isPassedOver } from '../harness/check/discover/signs';
import {
  type Found,
  pathFromRoot,
  stemOf,
  walk,
  withSlashes,
} from '../harness/check/discover/walk';
import { inProject, SOLUTIONS_FOLDER } from '../harness/check/project';
import { languageOf } from '../harness/languages/languages';
import { inWords } from '../harness/text/words';

const WILDCARD = /[*?]/;
const MOST_SUGGESTED = 12;

/** With no path, the solutions folder. A path that exists is always taken as it is. */
export function pathsFrom(given: string[]): string[] {
  if (given.length === 0) return [inProject(SOLUTIONS_FOLDER)];
  return given.flatMap((each) => {
    if (fs.existsSync(each)) return each;
    return WILDCARD.test(each) ? filesMatching(each) : attemptCalled(each);
  });
}

/** For a command that takes one file. */
export function pathFrom(given: string): string {
  const paths = pathsFrom([given]);
  if (paths.length === 1) return paths[0];
  throw new InputError(`${given} matches ${paths.length} files. Name one, such as ${paths[0]}.`);
}

/** Does what a Unix shell would have done. cmd.exe and PowerShell leave wildcards to the program. */
function filesMatching(pattern: string): string[] {
  const { root } = path.parse(pattern);
  const parts = withSlashes(pattern.slice(root.length)).split('/');
  const matches = parts
    .reduce((folders, part) => folders.flatMap((folder) => matchesIn(folder, part)), [root || '.'])
    .filter((file) => fs.existsSync(file));
  if (matches.length > 0) return matches;
  throw new InputError(`No file or folder matches ${pattern}. Check the path.`);
}

function matchesIn(folder: string, part: string): string[] {
  if (!WILDCARD.test(part)) return [path.join(folder, part)];
  const entries = entriesOf(folder);
  if (part === '**') {
    const inner = entries.filter((each) => each.isDirectory() && !each.name.startsWith('.'));
    return [folder, ...inner.flatMap(({ name }) => matchesIn(path.join(folder, name), part))];
  }
  // Brackets are common in names, as in "[133]Clone Graph.java", so only * and ? are wildcards.
  const glob = part.replace(/[[\](){}!+@|]/g, '\\$&');
  const matches = (require('picomatch') as typeof picomatch)(glob, {
    nocase: process.platform === 'win32',
  });
  return entries.flatMap(({ name }) => (matches(name) ? path.join(folder, name) : []));
}

function entriesOf(folder: string): fs.Dirent[] {
  try {
    return fs
      .readdirSync(folder, { withFileTypes: true })
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    return [];
  }
}

/** The file in the solutions folder that goes by a name, with its extension or without. */
function attemptCalled(name: string): string {
  const folder = inProject(SOLUTIONS_FOLDER);
  const files = fs.existsSync(folder) ? walk([folder]) : [];
  const called = (spell: (text: string) => string): Found[] =>
    files.filter((found) => {
      const inside = pathFromRoot(found);
      return [inside, stemOf(inside)].map(spell).includes(spell(withSlashes(name)));
    });
  const exact = called((text) => text);
  const all = exact.length > 0 ? exact : called((text) => text.toLowerCase());
  // As in the table, a source file does not give up its name to a write-up or a header beside it.
  const sources = all.filter(({ file }) => languageOf(file));
  const meant = sources.length > 0 ? sources : all;
  if (meant.length === 1) return meant[0].file;
  if (meant.length > 1) {
    const names = meant.map(pathFromRoot);
    throw new InputError(`${folder} has ${inWords(names)}. Add the extension, as in ${names[0]}.`);
  }
  const others = files.filter(({ file }) => languageOf(file) && !isPassedOver(path.basename(file)));
  // A path, or a name with nothing to suggest, gets the usual error for a missing file.
  if (name !== path.basename(name) || others.length === 0) return name;
  const names = [...new Set(others.map((found) => stemOf(pathFromRoot(found))))];
  const more = names.length > MOST_SUGGESTED ? ', …' : '';
  throw new InputError(
    `Cannot read ${name}: there is no such file or folder, and no such attempt in ${folder}. Give a path, or one of ${names.slice(0, MOST_SUGGESTED).join(', ')}${more}.`,
  );
}
