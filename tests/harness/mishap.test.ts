import { faultInCall, faultInLoad } from '../../harness/judge/mishap';
import { TERMS } from '../../harness/languages/javascript/terms';

const EDGE = [[2], [1]];
const threw = (text, overflow = false) => ({ type: 'threw', text, overflow, places: [] });
const past = (limit, amount) => ({ type: 'past-limit', limit, amount });

test.each([
  [
    threw('TypeError: reading null'),
    [],
    'threw',
    'It threw TypeError: reading null.',
    'arrives as null',
  ],
  [
    threw('TypeError: reading null'),
    [[]],
    'threw',
    'It threw TypeError: reading null.',
    'Print each',
  ],
  [threw('Error: No. Stop!'), [], 'threw', 'It threw Error: No. Stop!', 'Print each'],
  [threw('Error: a.b'), [], 'threw', 'It threw Error: a.b.', 'Print each'],
  [
    threw('Error: not written yet'),
    [],
    'threw',
    'This attempt is not written yet.',
    'in place of that line',
  ],
  [
    threw('Error: Access to this API has been restricted'),
    [],
    'threw',
    'It threw Error: Access',
    'may not write files',
  ],
  [threw('RangeError', true), EDGE, 'stack-overflow', 'It ran out of stack.', 'before you recurse'],
  [threw('RangeError', true), [[]], 'stack-overflow', 'It ran out of stack.', 'no edges'],
  [past('time', 1), [[2], []], 'timeout', 'still running', 'as seen'],
  [past('time', 1), [[]], 'timeout', 'It was still running after 1 s.', 'no edges'],
  [threw('ReferenceError: x is not defined'), [], 'threw', 'x is not defined', 'spelling'],
  [
    past('time', 1.23456),
    EDGE,
    'timeout',
    'It was still running after 1.23 s.',
    /as seen.*--time-limit/,
  ],
  [past('totalTime', 10), [], 'timeout', 'together took more than 10 s', '--total-time-limit'],
  [past('memory', 256), [], 'out-of-memory', 'It used more than 256 MB', '--memory-limit'],
  [
    { type: 'ended', how: 'exit code 3' },
    [],
    'crashed',
    'ended, with exit code 3.',
    'process.exit',
  ],
])('words %j', (mishap, graph, kind, message, hint) => {
  expect(faultInCall(mishap, graph, TERMS)).toEqual({
    kind,
    message: expect.stringContaining(message),
    hint: expect.stringMatching(hint),
  });
});

test('says when it happened during the load', () => {
  expect(faultInLoad(threw('Error: x'), TERMS)).toEqual({
    kind: 'load-error',
    message: 'The file does not load: Error: x.',
    hint: expect.stringContaining('does without it'),
  });
  expect(faultInLoad(past('time', 1), TERMS)).toEqual({
    kind: 'timeout',
    message: expect.stringContaining('while the file was loading'),
    hint: expect.stringContaining('outside your functions'),
  });
});

test('a language with no hints of its own gets the general one for a crash', () => {
  const ended = { type: 'ended', how: 'exit code 3' } as const;
  expect(faultInCall(ended, [], { ...TERMS, hints: [] }).hint).toMatch('ends the program');
});
