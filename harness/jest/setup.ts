import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import build from './build';
import { PATTERN_VARIABLE, TABLE_VARIABLE } from './handover';

/** Brings the runner's bundle up to date, and tells the suite what only Jest's config knows. */
export default function setup({ testNamePattern }: { testNamePattern?: string }): void {
  build();
  process.env[PATTERN_VARIABLE] = testNamePattern ?? '';
  process.env[TABLE_VARIABLE] = path.join(fs.mkdtempSync(path.join(os.tmpdir(), 'kata-')), 'table');
}
