import type { Place } from '../../runner/observation';
import { sentence } from '../../text/words';
import { unclosedBracket } from '../brackets';
import { LoadError, type Source } from '../language';
import type { Attempt } from './attempt';
import { maskGo } from './declarations';
import { placesIn } from './places';
import type { Go } from './toolchain';

/** One of the compiler's errors. */
export interface Complaint {
  message: string;
  place?: Place;
}

/** What the online judge's Go has and an older one lacks, by the error that the older one gives. */
const NEWER: [error: RegExp, feature: string, since: number][] = [
  [/^undefined: (slices|maps|cmp)$/, 'the package $1', 21],
  [/^undefined: (min|max|clear)$/, 'the built-in $1', 21],
  [/^undefined: (sync\.Once(?:Func|Values?))$/, '$1', 21],
  [/^undefined: (slices\.Concat|cmp\.Or)$/, '$1', 22],
  [
    /^cannot range over .*\b(type u?int\d*|untyped int constant.*)\)$/,
    'a range over an integer',
    22,
  ],
  [/^cannot range over .*\btype func\(.*/, 'a range over a function', 23],
  [/^undefined: (iter|unique)$/, 'the package $1', 23],
  [
    /^undefined: ((?:slices|maps)\.(?:All|Keys|Values|Collect|Sorted\w*|Backward|Chunk|Repeat))$/,
    '$1',
    23,
  ],
];

const ERROR_LINE = /^(\S.*?\.go:\d+)(?::\d+)?: (.*)/gm;

export function complaintsIn(output: string, sources: Source[]): Complaint[] {
  const found = Array.from(output.matchAll(ERROR_LINE), ([, where, message]) => ({
    message: message.replace(/\S*kata-source-\d+\.go:(\d+)(:\d+)?/g, 'line $1'),
    place: placesIn(where, sources)[0],
  }));
  // What is wrong in the generated code follows from what is wrong in the user's.
  return found.toSorted((a, b) => Number(!a.place) - Number(!b.place));
}

export function wordComplaint(
  { message, place }: Complaint,
  { imports }: Attempt,
  go: Go,
): Complaint & { hint?: string } {
  for (const [error, feature, since] of NEWER) {
    if (go.minor >= since || !error.test(message)) continue;
    return {
      message: `${message.replace(error, feature)} needs Go 1.${since}, and this is ${go.version}.`,
      place,
      hint: 'the online judge has it. Install a newer Go, or set KATA_GO to one, or do without it.',
    };
  }
  const absent = imports.find(({ name }) => message === `undefined: ${name}`);
  if (!absent) return { message: sentence(message), place };
  return {
    message: `the package "${absent.path}" is not in the standard library of ${go.version}.`,
    place,
    hint: 'nothing is downloaded. Put what you need of it in your file, or in one beside it.',
  };
}

export function loadErrorOf(complaint: Complaint, attempt: Attempt, go: Go): LoadError {
  const { message, place, hint } = wordComplaint(complaint, attempt, go);
  const { file, text } =
    attempt.sources.find((each) => each.file === place?.file) ?? attempt.sources[0];
  const isOpenLiteral = /not terminated|newline in/.test(message);
  const unclosed = isOpenLiteral ? undefined : unclosedBracket(file, maskGo(text));
  return unclosed ?? new LoadError(`The file does not compile: ${message}`, place, hint);
}
