import { faultInCall, faultInLoad } from '../../harness/judge/mishap';
import { TERMS } from '../../harness/languages/javascript/terms';

const EDGE = [[2], [1]];
const threw = (text, overflow = false, code = undefined) => ({
  type: 'threw',
  text,
  code,
  overflow,
  places: [],
});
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
    'legal graph',
  ],
  [threw('Error: No. Stop!'), [[]], 'threw', 'It threw Error: No. Stop!', 'legal graph'],
  [threw('Error: a.b'), [[]], 'threw', 'It threw Error: a.b.', 'legal graph'],
  [
    threw('Error: not written yet'),
    [],
    'threw',
    'This attempt is not written yet.',
    'in place of that line',
  ],
  [
    threw('Error: Access to this API has been restricted', false, 'ERR_ACCESS_DENIED'),
    [],
    'threw',
    'It threw Error: Access',
    'may not write files',
  ],
  [threw('RangeError', true), EDGE, 'stack-overflow', 'It ran out of stack.', 'list once'],
  [threw('RangeError', true), [[]], 'stack-overflow', 'It ran out of stack.', 'no edges'],
  [past('time', 1), [[2], []], 'timeout', 'still running', 'list once'],
  [past('time', 1), [[]], 'timeout', 'It was still running after 1 s.', 'no edges'],
  [threw('ReferenceError: x', false, 'ReferenceError'), [], 'threw', 'ReferenceError: x', 'spelt'],
  [threw('Error: ReferenceError', false, 'Error'), [[]], 'threw', 'ReferenceError', 'legal graph'],
  [
    past('time', 1.23456),
    EDGE,
    'timeout',
    'It was still running after 1.23 s.',
    /list once.*--time-limit/,
  ],
  [past('totalTime', 10), [], 'timeout', 'together took more than 10 s', '--total-time-limit'],
  [past('memory', 256), [], 'out-of-memory', 'It used more than 256 MB', '--memory-limit'],
  [
    { type: 'ended', how: 'exit code 3' },
    [],
    'crashed',
    'ended, with exit code 3.',
    'arrives as null',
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

test("a crash gets the language's hint for its code, and else the general one", () => {
  const terms = { ...TERMS, hints: { freed: 'free it later.' } };
  const hintFor = (code) => faultInCall({ type: 'ended', how: 'freed', code }, EDGE, terms).hint;
  expect(hintFor('freed')).toBe('free it later.');
  expect([undefined, 'constructor'].map(hintFor)).toEqual([
    expect.stringMatching('legal graph'),
    expect.stringMatching('legal graph'),
  ]);
});
