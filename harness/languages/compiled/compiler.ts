import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import fs from 'node:fs';
import { howItEnded, killTree, spawned } from '../../runner/launch';
import { StartError } from '../../runner/start-error';
import { killBeforeRemoval, removeFolder, temporaryFolder } from '../../runner/temporary';
import type { Job } from '../language';
import { writableCache } from './cache';

export interface Compilation {
  /** The program, then its arguments. */
  command: string[];
  cwd: string;
  /** Added to the user's environment, which a compiler may need to find its parts. */
  env?: NodeJS.ProcessEnv;
  /** To show while it runs, such as "Compiling mine.cpp". */
  progress: string;
  /** How long it may take; by default `COMPILE_SECONDS`. */
  seconds?: number;
}

export interface Compiled {
  ok: boolean;
  /** Both of its streams. */
  output: string;
}

export const COMPILE_SECONDS = 120;

/** For what is built once for all attempts. A virus scanner can make that take minutes. */
export const SETUP_SECONDS = 15 * 60;

const OUTPUT_KEPT = 100_000;

/** The systems' words for a disk that takes no more, which compilers pass on. */
const NO_ROOM =
  /no space left on device|dis[ck] quota exceeded|not enough space on the disk|read-only file system/i;

/** With less, no complaint is believed: on a full disk, Go says that its own packages are missing. */
const LEAST_FREE_BYTES = 32 * 2 ** 20;

/** The exit codes by which a shell, or a wrapper script, says that a program could not be run. */
const NOT_RUN = [126, 127];

/** Ends a compiler and all that it has started once standard input closes, as at the harness's end. */
const TETHER = 'exec 3<&0; (read line <&3; kill -9 0) >/dev/null 2>&1 & exec "$@" </dev/null 3<&-';

/** A slow machine cannot be told from a file that asks too much, so neither gets a verdict. */
export class CompilerTimeout extends StartError {
  constructor(command: string, seconds: number) {
    const next =
      'Try again when the machine is less busy, or have the file do less as it compiles.';
    super(command, 'timeout', '');
    this.reason = `${command} was still compiling after ${seconds} s`;
    this.message = `${this.reason}. ${next}`;
  }
}

/** Throws a storage fault if a compiler's complaint may be the disk's doing, and not the source's. */
export function refuseIfNoRoom(complaint: string): void {
  if (NO_ROOM.test(complaint) || freeBytes(writableCache()) < LEAST_FREE_BYTES) {
    throw Object.assign(new Error(complaint), { code: 'ENOSPC' });
  }
}

/** Some file systems do not say. */
function freeBytes(folder: string): number {
  try {
    const { blocks, bavail, bsize } = fs.statfsSync(folder);
    return blocks > 0 ? bavail * bsize : Infinity;
  } catch {
    return Infinity;
  }
}

/** Runs a compiler within a build. It is not `ok` only if the compiler itself has refused. */
export async function runCompiler(compilation: Compilation, job: Job): Promise<Compiled> {
  job.showProgress?.(compilation.progress);
  const temporary = temporaryFolder(writableCache());
  try {
    const env = { ...compilation.env, TMPDIR: temporary, TMP: temporary, TEMP: temporary };
    const compiled = await run({ ...compilation, env });
    if (!compiled.ok) refuseIfNoRoom(compiled.output);
    return compiled;
  } finally {
    removeFolder(temporary);
  }
}

function run(compilation: Compilation): Promise<Compiled> {
  const { command, seconds = COMPILE_SECONDS } = compilation;
  const [program] = command;
  const child = spawned(program, () => start(compilation));
  killBeforeRemoval(child, () => killTree(child));
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text: string) => {
      if (output.length < OUTPUT_KEPT) output += text;
    });
  }
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      killTree(child);
      reject(new CompilerTimeout(program, seconds));
    }, seconds * 1000);
    child.on('error', ({ message }) => reject(new StartError(program, message, '')));
    child.on('close', (code, signal) => {
      clearTimeout(timer);
      if (code !== null && !NOT_RUN.includes(code)) resolve({ ok: code === 0, output });
      else reject(new StartError(program, howItEnded(code, signal), output));
    });
  });
}

function start({ command, cwd, env }: Compilation): ChildProcessWithoutNullStreams {
  const options = { cwd, env: { ...process.env, ...env }, windowsHide: true };
  if (process.platform === 'win32') return spawn(command[0], command.slice(1), options);
  return spawn('/bin/sh', ['-c', TETHER, 'sh', ...command], { ...options, detached: true });
}
