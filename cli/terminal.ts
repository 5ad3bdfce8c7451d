import fs from 'node:fs';
import { InputError, refusal } from '../cases/input-error';
import { StartError } from '../harness/runner/start-error';
import { WIDTH } from '../harness/text/layout';
import { printable, printableLines } from '../harness/text/printable';
import { forLog } from '../harness/text/workflow';

export const EXIT = { passed: 0, failed: 1, misuse: 2 };

const CLEAR_LINE = '\r\x1b[K';
const CLEAR_SCREEN = '\x1b[H\x1b[2J';

export function print(text: string): void {
  printAsItIs(forLog(text));
}

export function printAsItIs(text: string): void {
  const { stdout } = process;
  try {
    // Node's stream takes no notice when a file has room for only a part of the text.
    if (fs.fstatSync(stdout.fd).isFile()) fs.writeFileSync(stdout.fd, `${text}\n`);
    else stdout.write(`${text}\n`);
  } catch (error) {
    onPrintError(error as Error);
  }
}

/** Says what went wrong. Only a fault of the program's own gets a stack trace. */
export function complain(error: unknown): void {
  if (error instanceof StartError) console.error(forLog(printableLines(error.message).join('\n')));
  else console.error(error instanceof InputError ? forLog(printable(error.message)) : error);
}

export function clearScreen(): void {
  if (process.stdout.isTTY && process.env.TERM !== 'dumb') process.stdout.write(CLEAR_SCREEN);
}

/** Ends the program, unless the reader has merely seen enough, as `head` does. */
export function onPrintError(error: NodeJS.ErrnoException): void {
  if (error.code === 'EPIPE') return;
  console.error(refusal('write to', 'standard output', error).message);
  process.exit(EXIT.misuse);
}

/** Shows one line of progress, on a terminal only, for as long as some work takes. */
export async function withProgress<T>(
  work: (show: (text: string) => void) => Promise<T>,
): Promise<T> {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === 'dumb') return work(() => {});
  try {
    const width = (stderr.columns || WIDTH) - 1;
    return await work((text) => stderr.write(CLEAR_LINE + printable(text).slice(0, width)));
  } finally {
    stderr.write(CLEAR_LINE);
  }
}
