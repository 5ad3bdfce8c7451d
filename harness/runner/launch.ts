import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Readable, Writable } from 'node:stream';
import type { Launch } from './program';
import { NoRoom, StartError } from './start-error';
import { killBeforeRemoval, removeFolder, sweep, temporaryFolder } from './temporary';

/** What the system needs to start a program at all. Each host drops these before an attempt runs. */
const LOADER_VARIABLE = /^(LD_LIBRARY_PATH|DYLD_(FALLBACK_)?LIBRARY_PATH|SystemRoot)$/i;

const WORKING_FOLDER = 'work';

function loaderEnvironment(): NodeJS.ProcessEnv {
  return Object.fromEntries(
    Object.entries(process.env).filter(([name]) => LOADER_VARIABLE.test(name)),
  );
}

export interface Launched {
  child: ChildProcess;
  requests: Writable;
  replies: Readable;
}

/** Starts a host, with none of the user's environment. */
export function launch(how: Launch): Launched {
  const { command, args, env, sideChannel, showErrors } = how;
  const scratch = how.scratch ? makeScratch(how.beside) : undefined;
  const errors = showErrors ? 'inherit' : 'pipe';
  const child = spawned(command, () =>
    spawn(command, args, {
      cwd: scratch && path.join(scratch, WORKING_FOLDER),
      env: { ...loaderEnvironment(), ...env },
      stdio: sideChannel ? ['ignore', 'ignore', errors, 'pipe', 'pipe'] : ['pipe', 'pipe', errors],
      windowsHide: true,
    }),
  );
  killBeforeRemoval(child, () => child.kill('SIGKILL'));
  if (scratch) child.on('close', () => removeFolder(scratch));
  sweep(os.tmpdir());
  const [requests, replies] = child.stdio.slice(sideChannel ? 3 : 0) as [Writable, Readable];
  // Writing to a process that has died is no error of its own: its end is reported.
  requests.on('error', () => {});
  return { child, requests, replies: replies.setEncoding('utf8') };
}

function makeScratch(beside: string | undefined): string {
  try {
    const scratch = temporaryFolder();
    fs.mkdirSync(path.join(scratch, WORKING_FOLDER));
    for (const name of beside ? fs.readdirSync(beside) : []) {
      fs.copyFileSync(path.join(beside!, name), path.join(scratch, name));
    }
    return scratch;
  } catch (error) {
    throw new NoRoom([os.tmpdir()], error);
  }
}

/** Node reports a missing program by an event, but throws for one that the system has blocked. */
export function spawned<Child>(command: string, start: () => Child): Child {
  try {
    return start();
  } catch (error) {
    throw new StartError(command, (error as Error).message, '');
  }
}

/** Kills a process and all that it has started. On Unix it must have been started `detached`. */
export function killTree(child: ChildProcess): void {
  try {
    if (process.platform !== 'win32') process.kill(-child.pid!, 'SIGKILL');
    else spawnSync('taskkill', ['/f', '/t', '/pid', String(child.pid)], { windowsHide: true });
  } catch {
    // It has ended already.
  }
  child.kill('SIGKILL');
}

export function howItEnded(code: number | null, signal: string | null): string {
  return signal ? `signal ${signal}` : `exit code ${code}`;
}
