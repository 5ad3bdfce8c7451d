import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { HOME } from '../home';
import { PATTERN_VARIABLE, TABLE_VARIABLE } from './handover';

/** Brings the runner's bundle up to date, and tells the suite what only Jest's config knows. */
export default function setup({ testNamePattern }: { testNamePattern?: string }): void {
  execFileSync(process.execPath, [path.join(HOME, 'scripts', 'bundle.js')], { stdio: 'inherit' });
  process.env[PATTERN_VARIABLE] = testNamePattern ?? '';
  process.env[TABLE_VARIABLE] = path.join(fs.mkdtempSync(path.join(os.tmpdir(), 'kata-')), 'table');
}
