/** Runs a line in a real shell, as if it had been pasted there. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { killTree } from '../harness/runner/launch';

interface Way {
  args: string[];
  input?: string;
}

export interface Pasted {
  /** Null if it had to be stopped. */
  status: number | null;
  /** Both of its streams. */
  output: string;
}

/** How each shell is given a line. bash and zsh read it as typed, so that `!` and `#` act so too. */
const WAYS: Record<string, (line: string) => Way> = {
  bash: (line) => ({ args: ['--norc', '-i'], input: `${line}\n` }),
  zsh: (line) => ({ args: ['-f', '-i', '-s'], input: `${line}\n` }),
  pwsh: powerShell,
  powershell: powerShell,
  cmd: (line) => ({ args: ['/d', '/s', '/c', `"${line}"`] }),
};

const ON_WINDOWS = process.platform === 'win32';

/** Those that KATA_SHELLS names, as in "bash zsh pwsh", or else the system's usual one. */
export const SHELLS = process.env.KATA_SHELLS?.match(/\w+/g) ?? [ON_WINDOWS ? 'cmd' : 'bash'];

/** The lines of a page's `sh` blocks. */
export function commandsIn(page: string): string[] {
  const blocks = fs.readFileSync(page, 'utf8').matchAll(/^```sh\s([^]*?)^```/gm);
  return [...blocks].flatMap(([, block]) => block.match(/\S.*/g) ?? []);
}

/** A command that never ends is stopped once it has printed `stopAt`. */
export async function paste(
  line: string,
  shell: string,
  { cwd, env, stopAt }: { cwd: string; env?: NodeJS.ProcessEnv; stopAt?: RegExp },
): Promise<Pasted> {
  const { args, input } = WAYS[shell](line);
  const child = spawn(shell, args, {
    cwd,
    env: { ...process.env, HISTFILE: '', LC_ALL: 'C.UTF-8', NO_COLOR: '1', ...env },
    // A session of its own keeps an interactive shell from taking over the terminal.
    detached: !ON_WINDOWS,
    windowsVerbatimArguments: true,
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text: string) => {
      output += text;
      if (stopAt?.test(output)) killTree(child);
    });
  }
  child.stdin.end(input);
  const [status] = await once(child, 'close');
  return { status: stopAt?.test(output) ? null : status, output };
}

function powerShell(line: string): Way {
  const encoded = Buffer.from(`${line}; exit $LASTEXITCODE`, 'utf16le').toString('base64');
  return { args: ['-NoProfile', '-NonInteractive', '-EncodedCommand', encoded] };
}
