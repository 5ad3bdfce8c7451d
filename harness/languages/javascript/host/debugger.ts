import type * as inspector from 'node:inspector';
import { pathToFileURL } from 'node:url';
import type { Module } from '../code';

const PORT = process.argv.at(2);

/** Under `--inspect`, waits until a debugger has attached and set its breakpoints. */
export function awaitDebugger(): void {
  if (PORT === undefined) return;
  (require('node:inspector') as typeof inspector).open(Number(PORT), '127.0.0.1', true);
}

/** Under `--inspect`, tells the debugger where in the user's file each part of the code is from. */
export function sourceMap(file: string, { code, map: compilers }: Module): string {
  if (PORT === undefined) return '';
  const lineForLine = `AAAA${';AACA'.repeat(code.split('\n').length - 1)}`;
  const map = JSON.stringify({
    ...(compilers ? JSON.parse(compilers) : { version: 3, names: [], mappings: lineForLine }),
    sources: [pathToFileURL(file).href],
  });
  return `\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(map).toString('base64')}`;
}
