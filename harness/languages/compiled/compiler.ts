import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { StartError } from '../../runner/launch';
import { type Job, LoadError } from '../language';

export interface Compilation {
  /** The program, then its arguments. */
  command: string[];
  cwd: string;
  /** Added to the user's environment, which a compiler may need to find its parts. */
  env?: NodeJS.ProcessEnv;
  /** To show while it runs, such as "Compiling mine.cpp". */
  progress: string;
}

export interface Compiled {
  ok: boolean;
  /** Both of its streams. */
  output: string;
}

export const COMPILE_SECONDS = 60;

const OUTPUT_KEPT = 100_000;

/** Ends a compiler and all that it has started once standard input closes, as at the harness's end. */
const TETHER = 'exec 3<&0; (read line <&3; kill -9 0) >/dev/null 2>&1 & exec "$@" </dev/null 3<&-';

/** Runs a compiler, under a limit of its own. */
export function runCompiler(compilation: Compilation, job: Job): Promise<Compiled> {
  job.showProgress?.(compilation.progress);
  const child = start(compilation);
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text: string) => {
      if (output.length < OUTPUT_KEPT) output += text;
    });
  }
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      child.kill('SIGKILL');
      reject(new LoadError(`Compiling it took more than ${COMPILE_SECONDS} s.`));
    }, COMPILE_SECONDS * 1000);
    child.on('error', ({ message }) => reject(new StartError(compilation.command[0], message, '')));
    child.on('close', (code) => {
      clearTimeout(timer);
      resolve({ ok: code === 0, output });
    });
  });
}

function start({ command, cwd, env }: Compilation): ChildProcessWithoutNullStreams {
  const options = { cwd, env: { ...process.env, ...env }, windowsHide: true };
  if (process.platform === 'win32') return spawn(command[0], command.slice(1), options);
  return spawn('/bin/sh', ['-c', TETHER, 'sh', ...command], { ...options, detached: true });
}
