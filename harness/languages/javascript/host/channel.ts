import { readSync, writeSync } from 'node:fs';
import type { Place } from '../../../runner/observation';
import { type Reply, REPLY_MARK, type Request } from '../../../runner/protocol';

/** Descriptors of their own, away from what an attempt reads and prints. */
const REQUEST_FD = 3;
const REPLY_FD = 4;

// Taken now, before an attempt that shares this realm can replace them.
const { parse, stringify } = JSON;

const NEWLINE = 10;
const chunk = Buffer.allocUnsafe(1 << 16);

/**
 * Waits for the next request, or ends the process if there will be none. It blocks rather than
 * returning to the event loop, so that timers and promises that an attempt left behind never run.
 */
export function receive(): Request {
  const pieces: Buffer[] = [];
  // The parent waits for the answer to one request before it sends the next.
  while (pieces.at(-1)?.at(-1) !== NEWLINE) {
    const size = readSync(REQUEST_FD, chunk);
    if (size === 0) quit();
    pieces.push(Buffer.from(chunk.subarray(0, size)));
  }
  return parse(Buffer.concat(pieces).toString()) as Request;
}

/** Ends the process without running anything that an attempt has registered. */
export function quit(): void {
  process.kill(process.pid, 'SIGKILL');
}

export function encode(reply: Reply): string {
  return `${REPLY_MARK}${stringify(reply)}\n`;
}

const [BUSY, LOCKED, NOTE_LENGTH] = [0, 1, 2];

/** What the attempt's thread shares with the one that sends pulses. */
export class Channel {
  private readonly flags: Int32Array;
  private readonly note: Buffer;

  constructor(readonly memory = new SharedArrayBuffer(1 << 14)) {
    this.flags = new Int32Array(memory, 0, 3);
    this.note = Buffer.from(memory, this.flags.byteLength);
  }

  /** Whether a request is being worked on. */
  get busy(): boolean {
    return this.flags[BUSY] === 1;
  }

  set busy(busy: boolean) {
    this.flags[BUSY] = busy ? 1 : 0;
  }

  /** The statements outside all functions that are running, innermost first. */
  get statements(): Place[] {
    const text = this.locked(() => this.note.toString('utf8', 0, this.flags[NOTE_LENGTH]));
    return text ? (parse(text) as Place[]) : [];
  }

  set statements(places: Place[]) {
    const text = places.length > 0 ? stringify(places) : '';
    const fits = Buffer.byteLength(text) <= this.note.length;
    this.locked(() => (this.flags[NOTE_LENGTH] = fits ? this.note.write(text) : 0));
  }

  /** One thread writes at a time, or a pulse could land in the middle of a long reply. */
  write(text: string): void {
    const bytes = Buffer.from(text);
    try {
      this.locked(() => {
        for (let sent = 0; sent < bytes.length;) sent += writeSync(REPLY_FD, bytes, sent);
      });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).syscall) quit();
      throw error;
    }
  }

  private locked<Result>(work: () => Result): Result {
    while (Atomics.exchange(this.flags, LOCKED, 1) === 1) Atomics.wait(this.flags, LOCKED, 1, 1);
    try {
      return work();
    } finally {
      this.flags[LOCKED] = 0;
    }
  }
}
