/** From the paths that the user gave to the files in them. */
import fs from 'node:fs';
import path from 'node:path';
import type picomatch from 'picomatch';
import { InputError, onFile } from '../../../cases/input-error';
import type { Reason } from './reasons';

/** A file, and how it was come by. */
export interface Found {
  /** The path as the user would type it. */
  file: string;
  /** The folder that was given, or the one that a named file is in. */
  root: string;
  /** Whether it was named outright. */
  named: boolean;
  /** Why it is not even read. */
  unread?: Reason;
  identity: string;
}

type Listed = Omit<Found, 'identity'>;

/** Hidden things, other people's packages, data, and what compilers and editors leave behind. */
const IGNORED_NAMES = [
  /^\.|~$|^(node_modules|__pycache__|site-packages|__MACOSX)$/,
  /\.(json|ya?ml|toml|xml|ini|cfg|lock|csv|log|map|swp|bak|orig|class|pyc|o|iml|gradle)$/i,
];

/** Hidden, but where editors' plug-ins keep solutions. */
const PLUG_IN_FOLDER = /^\.(leetcode|lcpr|vscode)$/;

/** Lists each file once. To be named outright counts for more than to be found in a folder. */
export function walk(paths: string[], exclude: string[] = []): Found[] {
  const isExcluded = excludedBy(exclude);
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
  for (const listed of [...named, ...inside]) {
    const found = { ...listed, identity: identityOf(listed.file) };
    if (distinct.has(found.identity)) continue;
    distinct.set(found.identity, isExcluded(found) ? { ...found, unread: 'excluded' } : found);
  }
  return [...distinct.values()];
}

/** The same for BFS.ts and bfs.ts on a disk that ignores case, and on no other. */
export function identityOf(file: string): string {
  const whole = path.resolve(file);
  try {
    return `${whole.toLowerCase()} ${fs.lstatSync(whole, { bigint: true }).ino}`;
  } catch {
    return whole;
  }
}

/** Whether a file or folder of this name is not even read, unless the user names it. */
export function isIgnored(name: string): boolean {
  return IGNORED_NAMES.some((pattern) => pattern.test(name));
}

function filesIn(folder: string, root: string): Listed[] {
  return fs
    .readdirSync(folder, { withFileTypes: true })
    .filter(
      (entry) => !isIgnored(entry.name) || (entry.isDirectory() && PLUG_IN_FOLDER.test(entry.name)),
    )
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry): Listed | Listed[] => {
      const found = { file: path.join(folder, entry.name), root, named: false };
      try {
        if (entry.isFile()) return found;
        if (!entry.isDirectory()) return { ...found, ...flawOf(fs.statSync(found.file)) };
        const isVirtualEnvironment = fs.existsSync(path.join(found.file, 'pyvenv.cfg'));
        return isVirtualEnvironment ? [] : filesIn(found.file, root);
      } catch {
        return { ...found, unread: 'unreadable' };
      }
    });
}

/** Links to folders can form a cycle, and a pipe can be read only once, if ever. */
function flawOf(stats: fs.Stats): Pick<Found, 'unread'> {
  if (stats.isFile()) return {};
  return { unread: stats.isDirectory() ? 'link' : 'unreadable' };
}

/**
 * A glob leaves a file out if it matches the file or a folder above it: by its path from the folder
 * that was given, by its path as typed, or by its bare name.
 */
function excludedBy(globs: string[]): (found: Found) => boolean {
  if (globs.length === 0) return () => false;
  if (globs.includes(''))
    throw new InputError('--exclude is empty. Give a glob, like "drafts/**".');
  const patterns = globs.map((glob) => withSlashes(glob).replace(/(?<=.)\/+$/, ''));
  const matches = (require('picomatch') as typeof picomatch)(patterns, { dot: true });
  return (found) => {
    const inside = pathFromRoot(found).split('/');
    const roots = ['', found.root, path.relative('.', found.root), path.resolve(found.root)];
    const paths = [...inside.keys(), inside.length].flatMap((depth) =>
      roots.map((root) => withSlashes(path.join(root, ...inside.slice(0, depth)))),
    );
    return [...inside, ...paths].some((each) => each !== '.' && matches(each));
  };
}

/** A file's path from the folder that was given, with `/` on every system. */
export function pathFromRoot({ root, file }: Found): string {
  return withSlashes(path.relative(root, file));
}

export function withSlashes(file: string): string {
  return file.replaceAll(path.sep, '/');
}

/** A name without its extension. What follows the dot in "133. Clone Graph" is none. */
export function stemOf(file: string): string {
  const extension = path.extname(file);
  return /^\.[a-z][a-z\d+]{0,7}$/i.test(extension) ? file.slice(0, -extension.length) : file;
}
