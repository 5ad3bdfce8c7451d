/** What the scripts share: scratch folders, and running other programs in them. */
import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { HOME } from '../harness/home';

export const CLI = path.join(HOME, 'dist', 'cli.js');

const SCRATCH = fs.mkdtempSync(path.join(os.tmpdir(), 'kata-'));
process.on('exit', () => fs.rmSync(SCRATCH, { recursive: true }));

export function solution(name: string): string {
  return fs.readFileSync(path.join(HOME, 'solutions', `${name}.ts`), 'utf8');
}

/** A folder with these files in it, which goes when the script ends. */
export function scratch(files: Record<string, string> = {}): string {
  const folder = fs.mkdtempSync(path.join(SCRATCH, 'folder-'));
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), text);
  return folder;
}

/** Runs a program, and throws with what it printed unless it exits as expected. */
export function run(
  cwd: string,
  [program, ...args]: string[],
  status = 0,
): SpawnSyncReturns<string> {
  const result = spawnSync(program, args, { cwd, encoding: 'utf8', maxBuffer: 2 ** 30 });
  if (result.status === status) return result;
  throw new Error(
    `${program} ${args.join(' ')} exited with ${result.status}:\n${result.stdout}${result.stderr}`,
  );
}
