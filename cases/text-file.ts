import fs from 'node:fs';
import { InputError, onFile } from './input-error';
import { inMegabytes } from './size-limits';

const STANDARD_INPUT = 0;
const RETRY_MS = 5;

/** Reads a file, or standard input for `-`, however an editor or a shell encoded it. */
export function readTextFile(file: string, maxBytes: number): string {
  const bytes = onFile('read', file, () => {
    if (file === '-') return readUpTo(STANDARD_INPUT, maxBytes);
    const descriptor = fs.openSync(file, 'r');
    try {
      return readUpTo(descriptor, maxBytes);
    } finally {
      fs.closeSync(descriptor);
    }
  });
  if (bytes.length > maxBytes) {
    const name = file === '-' ? 'Standard input' : file;
    throw new InputError(`${name} is over the limit of ${inMegabytes(maxBytes)}. Make it smaller.`);
  }
  return new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r\n?/g, '\n');
}

/** Stops just past the limit: a pipe does not tell its size, and may never end. */
function readUpTo(descriptor: number, maxBytes: number): Buffer {
  const bytes = Buffer.allocUnsafe(maxBytes + 1);
  let size = 0;
  while (size < bytes.length) {
    const count = readWhenReady(descriptor, bytes.subarray(size));
    if (count === 0) break;
    size += count;
  }
  return bytes.subarray(0, size);
}

/** Another program may have set a pipe or a terminal not to wait for its writer. */
function readWhenReady(descriptor: number, room: Buffer): number {
  for (;;) {
    try {
      return fs.readSync(descriptor, room);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
    }
  }
}

/** UTF-16 shows in its byte-order mark, or else in the zero half of an ASCII first character. */
function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return 'utf-8';
}
