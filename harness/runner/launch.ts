import { type ChildProcess, spawn } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Readable, Writable } from 'node:stream';
import { InputError } from '../../cases/input-error';
import type { Launch } from './program';

/** A host or a compiler did not get as far as the user's code. The message has several lines. */
export class StartError extends InputError {
  constructor(command: string, how: string, output: string) {
    const said = output.trim() ? ` It said:\n${output.trim()}` : '';
    super(`Cannot start ${command} (${how}). No attempt is at fault: mend that program.${said}`);
  }
}

/** What the system needs to start a program at all. Each host drops these before an attempt runs. */
const LOADER_VARIABLE = /^(LD_LIBRARY_PATH|DYLD_(FALLBACK_)?LIBRARY_PATH|SystemRoot)$/i;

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
export function launch({ command, args, env, sideChannel, scratch, showErrors }: Launch): Launched {
  const cwd = scratch ? fs.mkdtempSync(path.join(os.tmpdir(), 'kata-run-')) : undefined;
  const errors = showErrors ? 'inherit' : 'pipe';
  const child = spawn(command, args, {
    cwd,
    env: { ...loaderEnvironment(), ...env },
    stdio: sideChannel ? ['ignore', 'ignore', errors, 'pipe', 'pipe'] : ['pipe', 'pipe', errors],
    windowsHide: true,
  });
  if (cwd) child.on('close', () => fs.rm(cwd, { recursive: true, force: true }, () => {}));
  const [requests, replies] = child.stdio.slice(sideChannel ? 3 : 0) as [Writable, Readable];
  // Writing to a process that has died is no error of its own: its end is reported.
  requests.on('error', () => {});
  return { child, requests, replies: replies.setEncoding('utf8') };
}

export function howItEnded(code: number | null, signal: string | null): string {
  return signal ? `signal ${signal}` : `exit code ${code}`;
}
