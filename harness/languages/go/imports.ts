import type { Declaration } from './declarations';

export interface Import {
  /** What the code calls the package, or `.` if it uses the package's names as its own. */
  name: string;
  path: string;
}

const COMMENT_OR_SPEC = /\/\/.*|\/\*[^]*?\*\/|(?:([\p{L}\d_]+|\.)[ \t]*)?["`]([^"`\n]*)["`]/gu;

export function usualName(path: string): string {
  return path
    .replace(/\/v\d+$/, '')
    .split('/')
    .at(-1)!;
}

export function importsIn({ kind, source, start, end }: Declaration): Import[] {
  if (kind !== 'import') return [];
  const specs = source.text.slice(start + kind.length, end).matchAll(COMMENT_OR_SPEC);
  return [...specs].flatMap(([, name, path]) =>
    path ? { name: name ?? usualName(path), path } : [],
  );
}
