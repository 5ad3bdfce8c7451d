import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

const { O_WRONLY, O_NONBLOCK, O_NOCTTY } = fs.constants;
const RETRY_MS = 5;
/** The reader of a named pipe may have been started just after this program. */
const READER_WAIT_MS = 2000;

/** Writes to a pipe or a device by its name, or to standard output or error by its number. */
export async function writeStream(target: string | number, text: string): Promise<void> {
  if (typeof target === 'number') {
    const stream = target === 1 ? process.stdout : process.stderr;
    // What was printed earlier may still be queued.
    if (stream.writableLength > 0) await new Promise((done) => stream.write('', done));
    return pour(target, text);
  }
  const open = (): number => fs.openSync(target, O_WRONLY | O_NONBLOCK | O_NOCTTY);
  const descriptor = await retry(open, 'ENXIO', READER_WAIT_MS);
  try {
    await pour(descriptor, text);
  } finally {
    fs.closeSync(descriptor);
  }
}

async function pour(descriptor: number, text: string): Promise<void> {
  const bytes = Buffer.from(text);
  try {
    for (let sent = 0; sent < bytes.length;) {
      sent += await retry(() => fs.writeSync(descriptor, bytes, sent), 'EAGAIN');
    }
  } catch (error) {
    // A reader that has seen enough, such as `head`, is no error.
    if ((error as NodeJS.ErrnoException).code !== 'EPIPE') throw error;
  }
}

async function retry(operation: () => number, code: string, forMs = Infinity): Promise<number> {
  const deadline = Date.now() + forMs;
  for (;;) {
    try {
      return operation();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== code || Date.now() > deadline) throw error;
      await sleep(RETRY_MS);
    }
  }
}
