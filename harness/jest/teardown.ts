import fs from 'node:fs';
import path from 'node:path';
import { TABLE_VARIABLE } from './handover';

/** Prints the comparison. Nothing else of a test run comes after Jest's own summary. */
export default function teardown({ json }: { json: boolean }): void {
  const file = process.env[TABLE_VARIABLE]!;
  const stream = json ? process.stderr : process.stdout;
  if (fs.existsSync(file)) stream.write(`\n${fs.readFileSync(file, 'utf8')}\n`);
  fs.rmSync(path.dirname(file), { recursive: true });
}
