/** Reads what Go's compiler and its runtime say, and puts it at the user's lines. */
import type { Place } from '../../runner/observation';
import type { Ended, OutOfMemory, Threw } from '../../runner/protocol';
import { placeIn } from '../compiled/build';
import type { Complaint } from '../front-end/draft';
import type { Source } from '../language';
import type { Go } from './toolchain';

const MARK = /kata-source-(\d+)\.go:(\d+)/g;
const ERROR_LINE = /^(\S.*?\.go:\d+)(?::\d+)?: (.*)/gm;

const MOST_PLACES = 3;
const LONGEST_TEXT = 500;

/** The runtime gives its own errors no names, only these words. */
const CODES: [string, code: string][] = [
  ['assignment to entry in nil map', 'nil-map'],
  ['index out of range', 'index'],
  ['all goroutines are asleep', 'deadlock'],
  ['concurrent map', 'concurrent-map'],
];

/** What the online judge's Go has and an older one lacks, by the error that the older one gives. */
const NEWER: [error: RegExp, feature: string, since: number][] = [
  [/^(?:undefined:|package) (slices|maps|cmp)( is not in .*)?$/, 'the package $1', 21],
  [/^undefined: (min|max|clear)$/, 'the built-in $1', 21],
  [/^undefined: (sync\.Once(?:Func|Values?))$/, '$1', 21],
  [/^undefined: (slices\.Concat|cmp\.Or)$/, '$1', 22],
  [
    /^cannot range over .*\b(type u?int\d*|untyped int constant.*)\)$/,
    'a range over an integer',
    22,
  ],
  [/^cannot range over .*\btype func\(.*/, 'a range over a function', 23],
  [/^(?:undefined:|package) (iter|unique)( is not in .*)?$/, 'the package $1', 23],
  [
    /^undefined: ((?:slices|maps)\.(?:All|Keys|Values|Collect|Sorted\w*|Backward|Chunk|Repeat))$/,
    '$1',
    23,
  ],
];

export interface CompileError {
  where: string;
  text: string;
}

/** Has the compiler and the runtime speak of what follows as a line of the user's numbered file. */
export function lineDirective(file: number, line: number): string {
  return `//line kata-source-${file}.go:${line}`;
}

export function errorsIn(output: string): CompileError[] {
  return Array.from(output.matchAll(ERROR_LINE), ([, where, text]) => ({ where, text }));
}

export function complaintOf(text: string, place: Place | undefined, go: Go): Complaint {
  const [error, feature, since] =
    NEWER.find(([each, , minor]) => go.minor < minor && each.test(text)) ?? [];
  return {
    text: text.replace(/\S*kata-source-\d+\.go:(\d+)(:\d+)?/g, 'line $1'),
    place,
    cause: text.startsWith('syntax error')
      ? 'syntax'
      : /redeclared|already declared/.test(text)
        ? 'redeclared'
        : undefined,
    unavailable:
      error &&
      `it uses ${text.replace(error, feature!)}, which ${go.version} lacks: install Go 1.${since} or later, or set KATA_GO to one`,
  };
}

export function placesIn(message: string, sources: Source[]): Place[] {
  return Array.from(message.matchAll(MARK), ([, file, line]) =>
    placeIn(sources[Number(file)], Number(line)),
  );
}

/** Reads the report that Go's runtime writes as it ends a program. */
export function autopsy(
  errors: string,
  ended: Ended,
  sources: Source[],
): Threw | OutOfMemory | Ended {
  const frames = placesIn(errors, sources).map((each) => [JSON.stringify(each), each] as const);
  const places = [...new Map(frames).values()].slice(0, MOST_PLACES);
  const [, word, said] =
    /^(panic|fatal error): ([^]*?)\n(?:\n|\[signal|\tpanic: )/m.exec(errors) ?? [];
  if (!word) return { ...ended, places };
  const text = said
    .replace(/^runtime error: | \[recovered.*\]$/g, '')
    .replace(/\s+/g, ' ')
    .slice(0, LONGEST_TEXT);
  const code = CODES.find(([words]) => text.startsWith(words))?.[1];
  if (word === 'panic') return { type: 'threw', text, code, overflow: false, places };
  if (text === 'stack overflow') return { type: 'threw', text, overflow: true, places };
  if (/out of memory|cannot allocate/.test(text)) return { type: 'out-of-memory', places };
  const cause =
    code === 'deadlock'
      ? 'It is in a deadlock: every goroutine is waiting for another.'
      : `Go ended it with a fatal error: ${text}.`;
  return { ...ended, code, cause, places };
}
