/**
 * Temporary folders. They go when this process ends, by Ctrl-C too. Each is named for its process,
 * so that a later run can clear those of one that was killed.
 */
import type { ChildProcess } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const NAME = /^kata-run-([\da-f]{8})-(\d+)-\w{6}$/;

/** Whether a run on another machine, or in another container, is alive can only be guessed. */
const ABANDONED_MS = 24 * 3_600_000;

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const STORAGE_CODES = ['ENOSPC', 'EDQUOT', 'EFBIG', 'EROFS', 'EACCES', 'EPERM', 'EBUSY'] as const;

const folders = new Set<string>();
const kills = new Set<() => void>();
const swept = new Set<string>();

/** Makes an empty folder, and the parent too if that is missing. */
export function temporaryFolder(parent = os.tmpdir()): string {
  fs.mkdirSync(parent, { recursive: true });
  const folder = fs.mkdtempSync(path.resolve(parent, `kata-run-${machine()}-${process.pid}-`));
  if (folders.size === 0) listen('prependListener');
  folders.add(folder);
  return folder;
}

/** Never throws: what cannot be removed now is left to a later run. */
export function removeFolder(folder: string): void {
  try {
    // Windows keeps a folder for a moment after the last process in it has ended.
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 4, retryDelay: 50 });
  } catch {
    return;
  }
  if (folders.delete(folder) && folders.size === 0) listen('off');
}

/** Has a process killed before the folders are removed, so that it cannot fill them again. */
export function killBeforeRemoval(child: ChildProcess, kill: () => void): void {
  kills.add(kill);
  child.on('close', () => kills.delete(kill));
}

/** Clears a folder, once, of what killed runs have left in it. */
export function sweep(parent: string): void {
  if (swept.has(parent)) return;
  swept.add(parent);
  for (const name of ifReadable(() => fs.readdirSync(parent)) ?? []) {
    const [, itsMachine, pid] = NAME.exec(name) ?? [];
    if (!pid) continue;
    const folder = path.join(parent, name);
    if (itsMachine === machine() ? hasEnded(Number(pid)) : isOld(folder)) removeFolder(folder);
  }
}

/** Whether an error says that a folder is full or locked, so that another one may do. */
export function isStorageFault(error: unknown): boolean {
  const { code, errno = 0 } = (error ?? {}) as NodeJS.ErrnoException;
  // Node 20 has no name for a used-up quota.
  return STORAGE_CODES.some((each) => each === code || os.constants.errno[each] === -errno);
}

/** Signals are handled only while there are folders, since a handler cannot end a busy loop. */
function listen(change: 'prependListener' | 'off'): void {
  const events: NodeJS.EventEmitter = process;
  events[change]('exit', removeAll);
  for (const signal of SIGNALS) events[change](signal, onSignal);
}

function onSignal(signal: NodeJS.Signals): void {
  removeAll();
  if (process.listenerCount(signal) > 0) return;
  // Windows cannot raise a signal again.
  if (process.platform === 'win32') process.exit(128 + os.constants.signals[signal]);
  process.kill(process.pid, signal);
}

function removeAll(): void {
  for (const kill of kills) kill();
  for (const folder of folders) removeFolder(folder);
  folders.clear();
  listen('off');
}

/** Stands for the processes among which this one's number is unique. */
function machine(): string {
  const namespace = ifReadable(() => fs.readlinkSync('/proc/self/ns/pid'));
  return createHash('sha256').update(`${os.hostname()} ${namespace}`).digest('hex').slice(0, 8);
}

function hasEnded(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}

function isOld(folder: string): boolean {
  return ifReadable(() => Date.now() - fs.statSync(folder).mtimeMs > ABANDONED_MS) ?? false;
}

function ifReadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
