/** Puts plain words and the user's lines to what the host says of a mishap. */
import type { Place } from '../../runner/observation';
import type { Mishap } from '../../runner/protocol';
import { mask } from '../front-end/brackets';
import type { Source } from '../language';
import { LITERALS } from './sources';
import { type Frame, symbolizer } from './symbols';

const MOST_PLACES = 3;

/** The first that matches the host's word for a crash, followed by the library's function it was in. */
const CAUSES: [RegExp, code: string, words: string][] = [
  [/^freed-with-instance/, 'freed', 'The copy was freed together with the Solution that made it.'],
  [
    /^observed heap-use-after-free/,
    'freed',
    'The copy or the input holds a node that has been freed.',
  ],
  [
    /^observed stack-use/,
    'dangling',
    'The copy holds a dangling pointer, to a local variable that is gone.',
  ],
  [/^observed /, 'wild', 'The copy or the input holds a wild pointer, which leads to no node.'],
  [/^null-pointer/, 'null', 'It followed a null pointer.'],
  [
    /^wild-pointer/,
    'wild',
    'It followed a wild pointer: one that was never set, or points to nothing.',
  ],
  [/^heap-use-after-free/, 'freed', 'It used memory that had been freed.'],
  [
    /^stack-use-after/,
    'dangling',
    'It followed a dangling pointer, to a local variable that is gone.',
  ],
  [/^(double-free)/, 'bad-free', 'It freed the same memory twice.'],
  [/^(bad-free|alloc-dealloc)/, 'bad-free', 'It freed memory that was not allocated in that way.'],
  [/^abort .*::(front|back|top|pop\w*)\(/, 'empty', 'It took an item from an empty container.'],
  [
    /^abort .*::operator\[\]|^out-of-bounds|^\S+-(over|under)flow/,
    'index',
    'It used an index out of range.',
  ],
  [
    /^missing-return/,
    'no-return',
    'It reached the end of a function that must return a value, with no return.',
  ],
  [/^division/, 'division', 'It divided by zero.'],
  [/^abort/, 'abort', 'It aborted the program, as a failed assertion does.'],
];

export function interpreter(library: string, sources: Source[]): (mishap: Mishap) => Mishap {
  const lookUp = symbolizer(library, sources);
  return (mishap) => {
    const frames = lookUp((mishap.places ?? []).map(({ line }) => line));
    const places = placesOf(frames);
    if (mishap.type !== 'ended') return { ...mishap, places };
    const firstOwn = frames.findIndex(({ place }) => place);
    const facts = `${mishap.how} ${frames[firstOwn - 1]?.name ?? ''}`;
    const [, code, cause] = CAUSES.find(([pattern]) => pattern.test(facts)) ?? [];
    return {
      ...mishap,
      code,
      cause,
      places: [...places, ...whereAddressWasTaken(mishap.how, sources)],
    };
  };
}

/** The glue, which the adapter calls, is written at the entry's first line, but is not the user's. */
function placesOf(frames: Frame[]): Place[] {
  const places = frames.flatMap(({ place }, index) => {
    const isGlue = frames[index + 1]?.name.includes('callThroughGlue');
    return place && !isGlue ? [place] : [];
  });
  const distinct = new Map(places.map((place) => [`${place.line} ${place.file}`, place]));
  return [...distinct.values()].slice(0, MOST_PLACES);
}

/** For a local variable that is gone, the sanitizer knows only the name. */
function whereAddressWasTaken(how: string, sources: Source[]): Place[] {
  const name = /stack-use-after-return (\w+)/.exec(how)?.[1];
  const taking = new RegExp(`(?:[^\\w\\s&>]|return)\\s*&\\s*${name}\\b`);
  return sources.flatMap(({ file, text }) => {
    const at = name ? mask(text, LITERALS).search(taking) : -1;
    return at < 0 ? [] : { file, line: text.slice(0, at).split('\n').length };
  });
}
