import fs from 'node:fs';
import path from 'node:path';
import { onFile } from '../../cases/input-error';
import { createFiles } from '../../harness/report/output-file';

/** Writes one file for each extension, under a name that none has yet: all of them, or none. */
export function saveReports(folder: string, date: string, texts: Record<string, string>): string[] {
  const stem = path.join(folder, `bench-${date.slice(0, 19).replace(/[T:]/g, '-')}`);
  const filesAt = (base: string): string[] =>
    Object.keys(texts).map((extension) => `${base}.${extension}`);
  let files = filesAt(stem);
  for (let again = 2; files.some(isTaken); again++) files = filesAt(`${stem}-${again}`);
  createFiles(Object.fromEntries(Object.values(texts).map((text, index) => [files[index], text])));
  return files;
}

/** A link that leads nowhere takes a name too. */
function isTaken(file: string): boolean {
  return onFile('write', file, () => fs.lstatSync(file, { throwIfNoEntry: false }) !== undefined);
}
