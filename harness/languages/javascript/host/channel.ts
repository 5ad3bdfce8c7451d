import { readSync, writeSync } from 'node:fs';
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

/** What the attempt's thread shares with the one that sends pulses. */
export class Channel {
  constructor(readonly flags: Int32Array = new Int32Array(new SharedArrayBuffer(8))) {}

  /** Whether a request is being worked on. */
  get busy(): boolean {
    return this.flags[0] === 1;
  }

  set busy(busy: boolean) {
    this.flags[0] = busy ? 1 : 0;
  }

  /** One thread writes at a time, or a pulse could land in the middle of a long reply. */
  write(text: string): void {
    const bytes = Buffer.from(text);
    while (Atomics.exchange(this.flags, 1, 1) === 1) Atomics.wait(this.flags, 1, 1, 1);
    try {
      for (let sent = 0; sent < bytes.length;) sent += writeSync(REPLY_FD, bytes, sent);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).syscall) quit();
      throw error;
    } finally {
      this.flags[1] = 0;
    }
  }
}
