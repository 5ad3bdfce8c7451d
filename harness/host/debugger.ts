import type * as inspector from 'node:inspector';
import { pathToFileURL } from 'node:url';

const INSPECTING = process.execArgv.some((flag) => flag.startsWith('--inspect'));

/** Under `--inspect`, waits until a debugger has attached and set its breakpoints. */
export function awaitDebugger(): void {
  if (!INSPECTING) return;
  const { url, waitForDebugger } = require('node:inspector') as typeof inspector;
  if (url() !== undefined) waitForDebugger();
}

/** Under `--inspect`, tells the debugger that each line of the code is that line of the file. */
export function sourceMap(file: string, code: string): string {
  if (!INSPECTING) return '';
  const mappings = `AAAA${';AACA'.repeat(code.split('\n').length - 1)}`;
  const map = JSON.stringify({
    version: 3,
    sources: [pathToFileURL(file).href],
    names: [],
    mappings,
  });
  return `\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(map).toString('base64')}`;
}
