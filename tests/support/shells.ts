import { spawnSync } from 'node:child_process';

/** How each shell is given a line. bash and zsh read it as typed, so that `!` is active. */
const WAYS = {
  bash: (line) => ({ args: ['--norc', '-i'], input: `${line}\n` }),
  zsh: (line) => ({ args: ['-f', '-i', '-s'], input: `${line}\n` }),
  pwsh: powerShell,
  powershell: powerShell,
  cmd: (line) => ({ args: ['/d', '/s', '/c', `"${line}"`], windowsVerbatimArguments: true }),
};

function powerShell(line) {
  const encoded = Buffer.from(`${line}; exit $LASTEXITCODE`, 'utf16le').toString('base64');
  return { args: ['-NoProfile', '-NonInteractive', '-EncodedCommand', encoded] };
}

export const USUAL_SHELL = process.platform === 'win32' ? 'cmd' : 'bash';

/** The system's usual shell, and those that KATA_SHELLS names, such as "zsh pwsh". */
export const SHELLS = [USUAL_SHELL, ...(process.env.KATA_SHELLS?.match(/\w+/g) ?? [])];

/** Runs a line as if it had been pasted into a shell. */
export function paste(line: string, cwd: string, shell = USUAL_SHELL) {
  const { args, ...options } = WAYS[shell](line);
  const env = { ...process.env, HISTFILE: '', LC_ALL: 'C.UTF-8' };
  // A session of its own keeps an interactive shell from taking over the terminal.
  const detached = process.platform !== 'win32';
  const result = spawnSync(shell, args, { ...options, cwd, env, detached, encoding: 'utf8' });
  if (result.error) throw result.error;
  return result;
}
