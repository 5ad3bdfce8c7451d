import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { HOME } from '../../harness/home';
import { slashed } from './platform';

/** Starts a program, and collects what it prints. */
export function launch(cwd: string, [program, ...args]: string[], env = {}) {
  const habits = ['FORCE_COLOR', 'NO_COLOR', 'COLUMNS', 'KATA_SEED', 'CI', 'GITHUB_ACTIONS'];
  const plain = Object.fromEntries(habits.map((name) => [name, undefined]));
  const child = spawn(program, args, { cwd, env: { ...process.env, ...plain, ...env } });
  const seen = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (seen.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (seen.stderr += text));
  const finished = once(child, 'close').then(([status]) => ({ status, ...seen }));
  return { child, seen, finished };
}

export function start(cwd: string, args: string[], env = {}) {
  return launch(cwd, [process.execPath, path.join(HOME, 'dist', 'cli.js'), ...args], env);
}

export function kata(cwd: string, args: string[], { input = '', env = {} } = {}) {
  const { child, finished } = start(cwd, args, env);
  child.stdin.end(input);
  return finished;
}

/** Each `file` is given as on Unix. */
export async function kataJson(cwd: string, args: string[], options = {}) {
  const { status, stdout } = await kata(cwd, [...args, '--json'], options);
  return {
    status,
    ...JSON.parse(stdout, (key, value) => (key === 'file' ? slashed(value) : value)),
  };
}

/** Waits for something to become so. The test's own time limit ends a wait in vain. */
export async function until(condition: () => unknown) {
  while (!condition()) await sleep(25);
}

function procFile(pid, name) {
  try {
    return fs.readFileSync(`/proc/${pid}/${name}`, 'utf8');
  } catch {
    return '';
  }
}

const startedBy = new Map();

/** The command lines of the living processes that one was ever seen to have started. Linux only. */
export function runnersOf(pid: number) {
  const known = startedBy.get(pid) ?? startedBy.set(pid, new Set()).get(pid);
  for (const entry of fs.readdirSync('/proc').filter((name) => /^\d+$/.test(name))) {
    const parent = Number(/^PPid:\s*(\d+)/m.exec(procFile(entry, 'status'))?.[1]);
    if (parent === pid || known.has(parent)) known.add(Number(entry));
  }
  return [...known].map((each) => procFile(each, 'cmdline')).filter(Boolean);
}

export const testOnLinux = process.platform === 'linux' ? test : test.skip;
