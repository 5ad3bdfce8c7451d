import { SIZE_LIMITS, withCommas } from '../size-limits';
import type { Cursor } from './cursor';

/** JSON as people type it, with the place of each list and object kept for error messages. */
export type Value = number | string | boolean | null | List | Fields;

export class List {
  readonly items: Value[] = [];
  constructor(readonly at: number) {}
}

export class Fields {
  readonly fields = new Map<string, Value>();
  constructor(readonly at: number) {}
}

const INTEGER = /-?\d{1,15}(?![\w.])/y;
const NUMBER = /-?\d+(?:\.\d+)?(?:e[-+]?\d+)?/iy;
const BOOLEAN = /(?:true|false)\b/iy;
const STRING = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\\\n]*(?:\\.[^'\\\n]*)*'/y;
const KEY = /[\w$]+/y;

/** Reads one value. Comments, trailing commas, single quotes and bare keys are allowed. */
export function readValue(cursor: Cursor, depth = 1, inObject = false): Value {
  if (cursor.next === '[') return readList(cursor, depth, inObject);
  if (cursor.next === '{') return readFields(cursor, depth);
  const integer = cursor.take(INTEGER);
  if (integer) return Number(integer);
  if (cursor.take(/(?:null|None)\b/y)) return null;
  // No graph holds these, but a record's other fields may.
  if (inObject && cursor.peek(NUMBER)) return Number(cursor.take(NUMBER));
  if (inObject && cursor.peek(BOOLEAN)) return /^t/i.test(cursor.take(BOOLEAN)!);
  return readString(cursor) ?? cursor.expected('a whole number or a list');
}

function readString(cursor: Cursor): string | undefined {
  return cursor
    .take(STRING)
    ?.slice(1, -1)
    .replace(/\\(u[\da-f]{4}|.)/gi, unescaped);
}

/** A line break becomes a return, which is blank as well but adds no line to the count. */
function unescaped(_: string, escape: string): string {
  if (escape.length > 1) return String.fromCharCode(parseInt(escape.slice(1), 16));
  return { n: '\r', r: '\r', t: ' ' }[escape] ?? escape;
}

function readList(cursor: Cursor, depth: number, inObject: boolean): List {
  const list = new List(cursor.at);
  readUntil(']', cursor, depth, () => {
    if (list.items.push(readValue(cursor, depth + 1, inObject)) > SIZE_LIMITS.nodes) {
      cursor.fail(`this list is over the limit of ${withCommas(SIZE_LIMITS.nodes)} nodes`, list.at);
    }
  });
  return list;
}

function readFields(cursor: Cursor, depth: number): Fields {
  const object = new Fields(cursor.at);
  readUntil('}', cursor, depth, () => {
    const key = readString(cursor) ?? cursor.take(KEY) ?? cursor.expected('the name of a field');
    if (object.fields.has(key)) cursor.fail(`the field "${key}" is given twice. Remove one`);
    cursor.skipBlanks();
    if (!cursor.skip(':')) cursor.expected('":"');
    cursor.skipBlanks();
    object.fields.set(key, readValue(cursor, depth + 1, true));
  });
  return object;
}

/** Reads items with commas between them, from the opening bracket to the closing one. */
function readUntil(closer: string, cursor: Cursor, depth: number, readItem: () => void): void {
  if (depth > SIZE_LIMITS.nesting) {
    const limit = withCommas(SIZE_LIMITS.nesting);
    cursor.fail(`the nesting is over the limit of ${limit} levels. Write an adjacency list`);
  }
  cursor.at++;
  cursor.skipBlanks();
  while (!cursor.skip(closer)) {
    readItem();
    cursor.skipBlanks();
    if (!cursor.skip(',') && cursor.next !== closer) cursor.expected(`"," or "${closer}"`);
    cursor.skipBlanks();
  }
}
