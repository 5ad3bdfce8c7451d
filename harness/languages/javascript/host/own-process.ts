import fs from 'node:fs';
import type { Output } from './output';

const STANDARD_INPUT: unknown[] = [0, '/dev/stdin'];

function refuseInput(): never {
  throw new Error('An attempt has no standard input to read');
}

/** The `process` that an attempt sees. */
export function processFor({ stream }: Output): NodeJS.Process {
  return Object.create(process, {
    stdin: { get: refuseInput },
    stdout: { value: stream },
    stderr: { value: stream },
    send: { value: () => true },
  }) as NodeJS.Process;
}

/** The `fs` that an attempt sees. */
export function fsWithoutInput(): object {
  const readers = (['readFileSync', 'readFile', 'readSync'] as const).map((name) => [
    name,
    (from: unknown, ...rest: unknown[]): unknown =>
      STANDARD_INPUT.includes(from) ? refuseInput() : Reflect.apply(fs[name], fs, [from, ...rest]),
  ]);
  return { ...fs, ...Object.fromEntries(readers) };
}
