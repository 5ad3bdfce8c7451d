import { type ChildProcess, spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import type { Readable, Writable } from 'node:stream';
import { type Death, REPLY_FD, REQUEST_FD, WATCHDOG_FD } from './protocol';

export interface Launch {
  script: string;
  /** In megabytes. */
  memoryLimit: number;
  /** Wait for a debugger on this port. Node does not let one in under its permission model. */
  inspectPort?: number;
}

const STDERR_KEPT = 20_000;
const OUT_OF_MEMORY = /out of memory|invalid (size|array length|table size)/i;

/** A child process that runs an attempt's code: no environment, no writing, no processes of its own. */
export class Subprocess<Request, Reply extends { type: string }> {
  private readonly child: ChildProcess;
  private readonly lines: AsyncIterator<string>;
  private readonly death: Promise<Death>;
  alive = true;

  constructor({ script, memoryLimit, inspectPort }: Launch) {
    const inspect = inspectPort !== undefined;
    // The watchdog enforces the limit. The heap's own must only stay out of its way.
    const heap = `--max-old-space-size=${Math.ceil(memoryLimit) + 8192}`;
    const flags = [heap, '--expose-gc', ...(inspect ? [] : confinement())];
    const args = [process.pid, ...(inspect ? [inspectPort] : [])].map(String);
    this.child = spawn(process.execPath, [...flags, script, ...args], {
      env: {},
      stdio: ['ignore', 'ignore', inspect ? 'inherit' : 'pipe', 'pipe', 'pipe', 'pipe'],
    });
    // Writing to a process that has died is no error of its own: `receive` reports the death.
    this.stream<Writable>(REQUEST_FD).on('error', () => {});
    this.lines = createInterface(this.stream<Readable>(REPLY_FD))[Symbol.asyncIterator]();
    this.death = this.awaitDeath(memoryLimit);
  }

  send(request: Request): void {
    this.stream<Writable>(REQUEST_FD).write(`${JSON.stringify(request)}\n`);
  }

  async receive(): Promise<Reply | Death> {
    const line = await this.lines.next();
    const reply = line.done ? undefined : parse<Reply>(line.value);
    if (reply) return reply;
    if (!line.done) this.kill();
    this.alive = false;
    return this.death;
  }

  kill(): void {
    this.alive = false;
    this.child.kill('SIGKILL');
  }

  private stream<T>(descriptor: number): T {
    return this.child.stdio.at(descriptor) as T;
  }

  private awaitDeath(memoryLimit: number): Promise<Death> {
    let verdict = '';
    let stderr = '';
    this.stream<Readable>(WATCHDOG_FD).on('data', (chunk) => (verdict += chunk));
    this.child.stderr?.on('data', (chunk) => (stderr = (stderr + chunk).slice(-STDERR_KEPT)));
    return new Promise((resolve, reject) => {
      this.child.on('error', reject).on('close', (code, signal) => {
        const fatal: Death =
          signal && OUT_OF_MEMORY.test(stderr)
            ? { type: 'past-limit', limit: 'memory', amount: memoryLimit }
            : { type: 'ended', how: signal ? `signal ${signal}` : `exit code ${code}` };
        resolve(parse<Death>(verdict) ?? fatal);
      });
    });
  }
}

/** The permission model has changed its flag since Node 20. The watchdog needs its thread. */
function confinement(): string[] {
  const stable = process.allowedNodeEnvironmentFlags.has('--permission');
  const model = stable ? '--permission' : '--experimental-permission';
  return [model, '--allow-fs-read=*', '--allow-worker', '--no-warnings'];
}

/** A process that is killed may leave half a line behind. */
function parse<T extends { type: string }>(line: string): T | undefined {
  try {
    const message = JSON.parse(line) as T;
    return typeof message.type === 'string' ? message : undefined;
  } catch {
    return undefined;
  }
}
