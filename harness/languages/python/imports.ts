import fs from 'node:fs';
import path from 'node:path';
import type { Source } from '../language';

const IMPORT = /^[ \t]*(?:from[ \t]+([\w.]+)[ \t]+)?import[ \t]+(\([^)]*|.*)/gm;

/** A repository's own packages are imported from its root, which is taken to be this near. */
const FOLDERS_UP = ['.', '..', '../..', '../../..'];

/** The user's own files that a source imports, by the dotted name that it has for each. */
export function resolveImports({ file, text }: Source): Record<string, string> {
  const names = [...text.replace(/#.*/g, '').matchAll(IMPORT)].flatMap(([, from, list]) => {
    const taken = list.split(',').flatMap((item) => /[\w.]+/.exec(item) ?? []);
    // What is taken from a package may be a module of it.
    return from ? [from, ...taken.map((name) => from.replace(/\w$/, '$&.') + name)] : taken;
  });
  return Object.fromEntries(
    names.flatMap((name) => {
      const found = locate(name, path.dirname(file));
      return found && found !== file ? [[name, found]] : [];
    }),
  );
}

function locate(name: string, folder: string): string | undefined {
  const dots = /^\.*/.exec(name)![0].length;
  const parts = name.slice(dots).split('.');
  return (dots > 0 ? ['../'.repeat(dots - 1)] : FOLDERS_UP)
    .map((up) => path.join(folder, up, ...parts))
    .flatMap((stem) => [`${stem}.py`, path.join(stem, '__init__.py')])
    .find((file) => fs.existsSync(file) && fs.statSync(file).isFile());
}
