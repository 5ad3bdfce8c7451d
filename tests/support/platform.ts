import fs from 'node:fs';
import path from 'node:path';

export const ON_WINDOWS = process.platform === 'win32';

/** For what Windows lacks: signals, modes, shell scripts, and names with `"`, `<` or a control. */
export const testOnUnix = ON_WINDOWS ? test.skip : test;

/** A path as this system writes it. */
export function native(file: string) {
  return file.replaceAll('/', path.sep);
}

/** Text with its paths written as on Unix. */
export function slashed(text: string) {
  return text.replaceAll(path.sep, '/');
}

/** A file's text, with LF whatever the checkout has. */
export function readText(...parts: string[]) {
  return fs.readFileSync(path.join(...parts), 'utf8').replaceAll('\r\n', '\n');
}
