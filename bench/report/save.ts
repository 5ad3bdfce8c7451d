import fs from 'node:fs';
import path from 'node:path';
import { onFile } from '../../cases/input-error';

/** Finds out before a long run, not after it, that its reports could not be saved. */
export function prepareFolder(folder: string): void {
  onFile('write to', folder, () => {
    fs.mkdirSync(folder, { recursive: true });
    fs.accessSync(folder, fs.constants.W_OK);
  });
}

/** Writes one file for each extension, under a name that none has yet: all of them, or none. */
export function saveReports(folder: string, date: string, texts: Record<string, string>): string[] {
  const stem = path.join(folder, `bench-${date.slice(0, 19).replace(/[T:]/g, '-')}`);
  const filesAt = (base: string): string[] =>
    Object.keys(texts).map((extension) => `${base}.${extension}`);
  let files = filesAt(stem);
  for (let again = 2; files.some((file) => fs.existsSync(file)); again++)
    files = filesAt(`${stem}-${again}`);

  const created: string[] = [];
  try {
    Object.values(texts).forEach((text, index) =>
      onFile('write', files[index], () => {
        fs.writeFileSync(files[index], '', { flag: 'wx' });
        created.push(files[index]);
        fs.writeFileSync(files[index], text);
      }),
    );
  } catch (error) {
    for (const file of created) fs.rmSync(file);
    throw error;
  }
  return files;
}
