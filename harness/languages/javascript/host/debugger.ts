import type * as inspector from 'node:inspector';
import { pathToFileURL } from 'node:url';

const PORT = process.argv.at(2);

/** Under `--inspect`, waits until a debugger has attached and set its breakpoints. */
export function awaitDebugger(): void {
  if (PORT === undefined) return;
  (require('node:inspector') as typeof inspector).open(Number(PORT), '127.0.0.1', true);
}

/** Under `--inspect`, tells the debugger that each line of the code is that line of the file. */
export function sourceMap(file: string, code: string): string {
  if (PORT === undefined) return '';
  const mappings = `AAAA${';AACA'.repeat(code.split('\n').length - 1)}`;
  const map = JSON.stringify({
    version: 3,
    sources: [pathToFileURL(file).href],
    names: [],
    mappings,
  });
  return `\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(map).toString('base64')}`;
}
