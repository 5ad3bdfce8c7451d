import fs from 'node:fs';
import process from 'node:process';
import type { Output } from './output';
import { isLoading } from './serve';

const STANDARD_INPUT: unknown[] = [0, '/dev/stdin'];

/** A demo that reads its input is told so, rather than going on with none. */
function refuseDemo(): void {
  if (isLoading()) throw new Error('An attempt has no standard input to read');
}

/** The `process` that an attempt sees. */
export function processFor({ stream }: Output): NodeJS.Process {
  return Object.create(process, {
    stdin: { get: () => (refuseDemo(), process.stdin) },
    stdout: { value: stream },
    stderr: { value: stream },
    send: { value: () => true },
  }) as NodeJS.Process;
}

/** The `fs` that an attempt sees. */
export function fsWithoutInput(): object {
  const readers = (['readFileSync', 'readFile', 'readSync'] as const).map((name) => [
    name,
    (from: unknown, ...rest: unknown[]): unknown => {
      if (STANDARD_INPUT.includes(from)) refuseDemo();
      return Reflect.apply(fs[name], fs, [from, ...rest]);
    },
  ]);
  return { ...fs, ...Object.fromEntries(readers) };
}
