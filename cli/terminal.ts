import { WIDTH } from '../harness/text/layout';
import { printable } from '../harness/text/printable';

export const EXIT = { passed: 0, failed: 1, misuse: 2 };

const CLEAR_LINE = '\r\x1b[K';

export function print(text: string): void {
  process.stdout.write(`${text}\n`);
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
