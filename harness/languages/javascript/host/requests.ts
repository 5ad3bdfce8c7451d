import { readSync } from 'node:fs';
import type { Request } from '../../../runner/protocol';
import { quit } from './channel';

/** A descriptor of its own, away from what an attempt reads. */
const REQUEST_FD = 3;

// Taken now, before an attempt that shares this realm can replace it.
const { parse } = JSON;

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
  return parsed(Buffer.concat(pieces));
}

/** Every attempt gets the same cases, and parsing them costs more than comparing their text. */
const kept: { bytes: Buffer; request: Request }[] = [];
const MOST_KEPT_BYTES = 2 ** 21;
let keptBytes = 0;

function parsed(bytes: Buffer): Request {
  const known = kept.find((each) => each.bytes.equals(bytes));
  if (known) return known.request;
  const request = parse(bytes.toString()) as Request;
  const isWorthKeeping = request.type === 'call' && bytes.length > 1000;
  if (isWorthKeeping && keptBytes + bytes.length <= MOST_KEPT_BYTES) {
    kept.push({ bytes, request });
    keptBytes += bytes.length;
  }
  return request;
}
