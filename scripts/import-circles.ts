/** Fails if files import one another in a circle, be it only for types. Usage: FOLDER... */
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

/**
 * For each extension: the relative paths that a file's imports may stand for. A bundler's graph would
 * miss the imports of types. Go's compiler refuses circles, and Java's host is one package.
 */
const IMPORTS: Record<string, (text: string) => string[]> = {
  '.ts': (text) =>
    ts
      .preProcessFile(text, true, true)
      .importedFiles.map(({ fileName }) => fileName.replace(/\.js$/, ''))
      .filter((name) => name.startsWith('.'))
      .flatMap((name) => [`${name}.ts`, `${name}/index.ts`]),
  '.py': (text) =>
    [...text.matchAll(/^\s*from \.(\.*)([\w.]*) import (.*)/gm)].flatMap(([, up, module, names]) =>
      (module ? [module] : names.split(', ')).map(
        (name) => `${'../'.repeat(up.length)}${name.replaceAll('.', '/')}.py`,
      ),
    ),
  '.hpp': (text) => [...text.matchAll(/^#include "(.*)"/gm)].map(([, name]) => name),
};

function importsOf(file: string): string[] {
  return IMPORTS[path.extname(file)](fs.readFileSync(file, 'utf8')).map((name) =>
    path.join(path.dirname(file), name),
  );
}

/** The shortest way along imports from a file back to itself, if there is one. */
function circleFrom(start: string, imports: Map<string, string[]>): string[] | undefined {
  const ways = new Map([[start, [start]]]);
  for (const [file, way] of ways) {
    for (const next of imports.get(file) ?? []) {
      if (next === start) return [...way, start];
      if (!ways.has(next)) ways.set(next, [...way, next]);
    }
  }
  return undefined;
}

const files = process.argv
  .slice(2)
  .flatMap((folder) =>
    fs
      .readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .map((name) => path.join(folder, name)),
  )
  .filter((file) => path.extname(file) in IMPORTS)
  .sort();
const imports = new Map(files.map((file) => [file, importsOf(file)]));

for (const file of files) {
  const circle = circleFrom(file, imports);
  // Left out from here on, so that a circle is reported for one of its files only.
  imports.delete(file);
  if (!circle) continue;
  console.error(`A circle of imports: ${circle.join(' -> ')}`);
  process.exitCode = 1;
}
