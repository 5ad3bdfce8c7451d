import { inspect } from 'node:util';
import type { Place } from '../../../runner/observation';
import type { Threw } from '../../../runner/protocol';

const LONGEST_TEXT = 300;
const MOST_PLACES = 3;

/** Turns whatever an attempt threw into plain data. Even looking at it may throw. */
export function describeThrown(thrown: unknown, userFiles: string[]): Threw {
  try {
    const { name, message, stack } = Object(thrown) as Partial<Error>;
    const isError = typeof message === 'string' && typeof stack === 'string';
    const text = isError
      ? `${name}: ${message.split('\n', 1)}`
      : `${inspect(thrown, { depth: 0 })}, which is no Error`;
    return {
      type: 'threw',
      text: text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text,
      overflow: text === 'RangeError: Maximum call stack size exceeded',
      places: isError ? placesIn(stack, userFiles) : [],
    };
  } catch {
    return { type: 'threw', text: 'something that cannot be read', overflow: false, places: [] };
  }
}

/** The lines of the user's own files that a stack trace names, each once. */
function placesIn(stack: string, userFiles: string[]): Place[] {
  const places = new Map<string, Place>();
  for (const frame of stack.split('\n')) {
    const file = userFiles.find((each) => frame.includes(`${each}:`));
    if (file === undefined) continue;
    const line = parseInt(frame.slice(frame.indexOf(`${file}:`) + file.length + 1));
    if (line > 0) places.set(`${file}:${line}`, { file, line });
  }
  return [...places.values()].slice(0, MOST_PLACES);
}
