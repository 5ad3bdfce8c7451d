import { Edits } from '../../harness/languages/front-end/edits';

test.each([
  ['a replacement keeps the lines', [['replace', 1, 5, 'x']], 'ax\nef'],
  [
    'a removal does not',
    [
      ['remove', 1, 5],
      ['remove', 5, 6],
    ],
    'af',
  ],
  [
    'edits may come in any order',
    [
      ['insert', 6, '3'],
      ['insert', 0, '1'],
      ['insert', 2, '2'],
    ],
    '1ab2\ncde3f',
  ],
  [
    'an insertion goes before a replacement at its place',
    [
      ['replace', 0, 2, 'x'],
      ['insert', 0, '1'],
    ],
    '1x\ncdef',
  ],
  [
    'the same edit is made once',
    [
      ['insert', 1, 'x'],
      ['insert', 1, 'x'],
      ['insert', 1, 'y'],
    ],
    'axyb\ncdef',
  ],
  [
    'one inside another is dropped',
    [
      ['replace', 4, 5, 'y'],
      ['replace', 3, 6, 'x'],
    ],
    'ab\nxf',
  ],
])('%s', (_, calls, result) => {
  const edits = new Edits('ab\ncdef');
  for (const [method, ...args] of calls) edits[method as string](...args);
  expect(edits.apply()).toBe(result);
});
