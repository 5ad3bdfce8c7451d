import { types } from 'node:util';

const LONGEST_STRING = 20;
const MOST_KEYS = 4;

/** Words for a value that turned up where it should not. Runs none of the value's own code. */
export function describe(value: unknown): string {
  if (typeof value === 'string') {
    const shown = value.length > LONGEST_STRING ? `${value.slice(0, LONGEST_STRING)}…` : value;
    return `the string ${JSON.stringify(shown)}`;
  }
  if (typeof value === 'number') return `the number ${value}`;
  if (typeof value === 'bigint') return `the bigint ${value}n`;
  if (typeof value === 'function' || typeof value === 'symbol') return `a ${typeof value}`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return 'an array';
  if (types.isPromise(value)) return 'a promise';
  if (types.isMap(value)) return 'a Map';
  if (types.isSet(value)) return 'a Set';
  if (types.isGeneratorObject(value)) return 'a generator';
  if (types.isProxy(value) || types.isTypedArray(value)) return 'an object';
  const keys = Object.keys(value).slice(0, MOST_KEYS);
  const shown = keys.map((key) => key.slice(0, LONGEST_STRING)).join(', ');
  return keys.length > 0 ? `an object with the keys ${shown}` : 'an empty object';
}
