import fs from 'node:fs';
import path from 'node:path';
import { onFile } from '../../../cases/input-error';
import { isEntered, isFurniture } from './kinds';
import { REASONS } from './reasons';

/** A file, and how it was come by. */
export interface Found {
  /** The path as the user would type it. */
  file: string;
  /** The folder that was given, or the one that a named file is in. */
  root: string;
  /** Whether it was named outright. */
  named: boolean;
  /** Why it cannot even be read. */
  obstacle?: string;
}

/** Lists each file once. To be named outright counts for more than to be found in a folder. */
export function walk(paths: string[]): Found[] {
  const given = paths.map((each) => ({
    file: path.normalize(each),
    stats: onFile('read', each, () => fs.statSync(each)),
  }));
  const named = given
    .filter(({ stats }) => !stats.isDirectory())
    .map(({ file, stats }) => ({ file, root: path.dirname(file), named: true, ...flawOf(stats) }));
  const inside = given
    .filter(({ stats }) => stats.isDirectory())
    .flatMap(({ file: root }) => onFile('read', root, () => filesIn(root, root)));
  const distinct = new Map<string, Found>();
  for (const found of [...named, ...inside]) {
    const whole = path.resolve(found.file);
    if (!distinct.has(whole)) distinct.set(whole, found);
  }
  return [...distinct.values()];
}

function filesIn(folder: string, root: string): Found[] {
  return fs
    .readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => isEntered(name))
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const found = { file: path.join(folder, entry.name), root, named: false };
      try {
        if (entry.isDirectory())
          return isVirtualEnvironment(found) ? [] : filesIn(found.file, root);
        if (isFurniture(entry.name)) return [];
        return entry.isFile() ? found : { ...found, ...flawOf(fs.statSync(found.file)) };
      } catch {
        return { ...found, obstacle: REASONS.unreadable };
      }
    });
}

function isVirtualEnvironment({ file }: Found): boolean {
  return fs.existsSync(path.join(file, 'pyvenv.cfg'));
}

/** Links to folders can form a cycle, and a pipe can be read only once, if ever. */
function flawOf(stats: fs.Stats): Pick<Found, 'obstacle'> {
  if (stats.isFile()) return {};
  return { obstacle: stats.isDirectory() ? REASONS.link : REASONS.unreadable };
}

/** A file's path from the folder that was given, with `/` on every system. */
export function pathFromRoot({ root, file }: Found): string {
  return withSlashes(path.relative(root, file));
}

export function withSlashes(file: string): string {
  return file.replaceAll(path.sep, '/');
}
