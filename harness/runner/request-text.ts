import type { Case } from '../../cases/case';
import type { Request } from './protocol';

/** Every attempt is sent the same cases, so each is written out once. */
const written = new WeakMap<Case, Buffer>();

const COMMA = Buffer.from(',');

function bytesOf(testCase: Case): Buffer {
  if (!written.has(testCase)) written.set(testCase, Buffer.from(JSON.stringify(testCase)));
  return written.get(testCase)!;
}

/** A request as one line of JSON. */
export function encodeRequest(request: Request): Buffer {
  if (request.type !== 'call') return Buffer.from(`${JSON.stringify(request)}\n`);
  const { cases, ...rest } = request;
  return Buffer.concat([
    Buffer.from(`${JSON.stringify(rest).slice(0, -1)},"cases":[`),
    ...cases.flatMap((testCase) => [COMMA, bytesOf(testCase)]).slice(1),
    Buffer.from(']}\n'),
  ]);
}
