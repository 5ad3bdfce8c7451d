import { inspect } from 'node:util';
import type * as traceMapping from '@jridgewell/trace-mapping';
import type { Place } from '../../../runner/observation';
import type { Threw } from '../../../runner/protocol';
import type { Code, Module } from '../code';
import { unavailableIn } from './newer-node';

const LONGEST_TEXT = 300;
const MOST_PLACES = 3;

/** Turns whatever an attempt threw into plain data. Even looking at it may throw. */
export function describeThrown(thrown: unknown, modules: Code['modules']): Threw {
  try {
    const { name, code = name, message, stack } = Object(thrown) as NodeJS.ErrnoException;
    const isError = typeof message === 'string' && typeof stack === 'string';
    const places = isError ? placesIn(stack, modules) : [];
    const text = isError
      ? inUsersWords(`${name}: ${message.split('\n', 1)}`, modules[places[0]?.file])
      : `${inspect(thrown, { depth: 0 })}, which is no Error`;
    return {
      type: 'threw',
      text: text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text,
      unavailable: unavailableIn(text),
      code: isError ? String(code).slice(0, LONGEST_TEXT) : undefined,
      overflow: text === 'RangeError: Maximum call stack size exceeded',
      places,
    };
  } catch {
    return { type: 'threw', text: 'something that cannot be read', overflow: false, places: [] };
  }
}

function inUsersWords(text: string, module: Module | undefined): string {
  const renamed = new Map(Object.entries(module?.renamed ?? {}));
  return text
    .replace(/\(0 , (import_[\w$.]+)\)/, '$1')
    .replace(/import_[\w$]+\.|[\w$]+/g, (word) => renamed.get(word) ?? word);
}

/** The lines of the user's own files that a stack trace names, each once. */
export function placesIn(stack: string, modules: Code['modules']): Place[] {
  const places = new Map<string, Place>();
  for (const frame of new Set(stack.split('\n'))) {
    const file = Object.keys(modules).find((each) => frame.includes(`${each}:`));
    if (file === undefined) continue;
    const position = frame.slice(frame.indexOf(`${file}:`) + file.length + 1).split(':');
    const line = usersLine(modules[file], parseInt(position[0]), parseInt(position[1]));
    if (line) places.set(`${file}:${line}`, { file, line });
    if (places.size === MOST_PLACES) break;
  }
  return [...places.values()];
}

function usersLine({ map }: Module, line: number, column: number): number | null {
  if (map === undefined || !(line > 0)) return line;
  const { TraceMap, originalPositionFor } =
    require('@jridgewell/trace-mapping') as typeof traceMapping;
  // A syntax error has no column.
  return originalPositionFor(new TraceMap(map), { line, column: column ? column - 1 : Infinity })
    .line;
}
