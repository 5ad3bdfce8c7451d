import path from 'node:path';
import type picomatch from 'picomatch';
import { InputError } from '../../../cases/input-error';
import { type Found, pathFromRoot, withSlashes } from './walk';

/**
 * A glob leaves a file out if it matches the file or a folder above it: by its path from the folder
 * that was given, by its path as typed, or by its bare name.
 */
export function excludedBy(globs: string[]): (found: Found) => boolean {
  if (globs.length === 0) return () => false;
  if (globs.includes(''))
    throw new InputError("--exclude is empty. Give a glob, like 'drafts/**'.");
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
