import { readSync, writeSync } from 'node:fs';
import { REPLY_FD, REQUEST_FD } from '../../../runner/protocol';

// Taken now, before an attempt that shares this realm can replace them.
const { parse, stringify } = JSON;

const NEWLINE = 10;
const chunk = Buffer.allocUnsafe(1 << 16);

/**
 * Waits for the next request, or ends the process if there will be none. It blocks rather than
 * returning to the event loop, so that timers and promises that an attempt left behind never run.
 */
export function receive<Request>(): Request {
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

export function send<Reply>(reply: Reply): void {
  const bytes = Buffer.from(`${stringify(reply)}\n`);
  for (let sent = 0; sent < bytes.length;) sent += writeSync(REPLY_FD, bytes, sent);
}
