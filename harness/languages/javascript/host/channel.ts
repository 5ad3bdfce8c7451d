import { writeSync } from 'node:fs';
import type { Place } from '../../../runner/observation';
import { type Reply, REPLY_MARK } from '../../../runner/protocol';

/** A descriptor of its own, away from what an attempt prints. */
const REPLY_FD = 4;

// Taken now, before an attempt that shares this realm can replace them.
const { parse, stringify } = JSON;

/** Ends the process without running anything that an attempt has registered. */
export function quit(): void {
  process.kill(process.pid, 'SIGKILL');
}

export function encode(reply: Reply): string {
  return `${REPLY_MARK}${stringify(reply)}\n`;
}

const [BUSY, LOCKED, NOTE_LENGTH, HELD] = [0, 1, 2, 3];

const MIRRORED = encode({ type: 'mirrored' });

/** What the attempt's thread shares with the one that sends pulses. */
export class Channel {
  private readonly flags: Int32Array;
  private readonly note: Buffer;

  constructor(readonly memory = new SharedArrayBuffer(1 << 14)) {
    this.flags = new Int32Array(memory, 0, 4);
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

  /** A write costs more than a small case, so `mirrored` waits for whatever is written next. */
  holdMirrored(): void {
    Atomics.add(this.flags, HELD, 1);
  }

  /** One thread writes at a time, or a pulse could land in the middle of a long reply. */
  write(text = ''): void {
    try {
      this.locked(() => {
        const bytes = Buffer.from(MIRRORED.repeat(Atomics.exchange(this.flags, HELD, 0)) + text);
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
