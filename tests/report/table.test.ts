import { stripVTControlCharacters } from 'node:util';
import fc from 'fast-check';
import stringWidth from 'string-width';
import { comparisonText } from '../../harness/report/table';
import { fitNames } from '../../harness/text/fit-names';

jest.mock('../../harness/text/layout', () => ({
  ...jest.requireActual('../../harness/text/layout'),
  FULL_WIDTH: 80,
}));

const passed = (name, language = 'typescript', lacks = {}) => ({
  name,
  file: name,
  language,
  verdict: 'pass',
  cases: 2056,
  notes: [],
  lacks,
  untried: [],
});
const failed = (name, language) => ({
  ...passed(name, language),
  verdict: 'fail',
  failure: { kind: 'stack-overflow' },
});
const textOf = (rows, invocation = {}) =>
  stripVTControlCharacters(comparisonText({ seed: '1', rows, notJudged: [] }, invocation));
const rowsIn = (text) => text.split('\n').filter((line) => / (pass|fail) /.test(line));

test('the shipped names fit whole beside another language', () => {
  expect(rowsIn(textOf([passed('class-visit-map'), failed('mine', 'python')]))).toEqual([
    'class-visit-map TypeScript pass     2056 yes yes yes yes yes yes yes yes yes yes',
    'mine            Python     fail     2056 stack-overflow',
  ]);
});

test('the languages are abbreviated before a name is shortened', () => {
  const text = textOf([passed('breadth-first-queue'), passed('mine', 'java')]);
  expect(rowsIn(text).map((line) => line.slice(0, 29))).toEqual([
    'breadth-first-queue ts   pass',
    'mine                java pass',
  ]);
});

test('any row is one line of 80 columns at most, with its verdict in the same column', () => {
  const name = fc.string({
    unit: fc.constantFrom(...'ab/-. 图é😀\n'),
    minLength: 1,
    size: 'medium',
  });
  const language = fc.constantFrom('typescript', 'javascript', 'python', 'go', 'java', 'cpp');
  const row = fc.tuple(name, language, fc.boolean());
  fc.assert(
    fc.property(fc.array(row, { minLength: 1 }), (all) => {
      const rows = all.map(([name, id, passes]) => (passes ? passed : failed)(name, id));
      const lines = rowsIn(textOf(rows));
      expect(lines).toHaveLength(rows.length);
      expect(Math.max(...lines.map((line) => stringWidth(line)))).toBeLessThanOrEqual(80);
      const columns = lines.map((line) => stringWidth(line.split(/ (pass|fail) /)[0]));
      expect(new Set(columns).size).toBe(1);
    }),
    { seed: 133 },
  );
});

test('shortening keeps the words that tell names apart', () => {
  const names = ['week-1/alice', 'week-1/bob', 'week-2/alice'].map(
    (start) => `${start}/0133-clone-graph/solution`,
  );
  expect(fitNames(names, 22)).toEqual({
    cells: ['week-1/alice/…solution', 'week-1/bob/…solution', 'week-2/alice/…solution'],
    legend: [],
  });
});

test('names that would look alike are numbered, and given in full', () => {
  const names = ['aaaaaaaaaa1aaaaaaaaaa', 'aaaaaaaaaa2aaaaaaaaaa', 'short'];
  expect(fitNames(names, 11)).toEqual({
    cells: ['aaa…aaa [1]', 'aaa…aaa [2]', 'short'],
    legend: [`[1] ${names[0]}`, `[2] ${names[1]}`],
  });
});

test('says once that a "no" fails nothing, where there is one and that is so', () => {
  const rows = ['a', 'b'].map((name) => passed(name, 'go', { deep: name, directed: name }));
  expect(textOf(rows).match(/"no" fails nothing/g)).toHaveLength(1);
  expect(textOf(rows, { strict: true })).not.toMatch('fails nothing');
  expect(textOf([passed('a')])).not.toMatch('fails nothing');
});
