/** The judge's own test. The header of each attempt says what it must get, and where its bug is. */
import fs from 'node:fs';
import path from 'node:path';
import { findFlaw } from '../../cases/legality';
import { FAILURE_KINDS } from '../../harness/runner/kinds';
import { DEFAULT_LIMITS } from '../../harness/runner/limits';
import { Plan } from '../../harness/check/plan';
import { TRAIT_NAMES } from '../../harness/check/traits';
import { languageOf } from '../../harness/languages/languages';
import { rowJson } from '../../harness/report/json';
import { checkedRows } from '../support/checking';
import { falsehoodsIn } from '../support/evidence';
import { isTested } from '../support/languages';
import { CATALOGUE } from '../support/sources';

const canBeJudged = (file) => isTested(languageOf(file));

function headers(folder, pattern) {
  return fs
    .readdirSync(path.join(CATALOGUE, folder))
    .filter(canBeJudged)
    .map((file) => {
      const [, ...fields] = pattern.exec(
        fs.readFileSync(path.join(CATALOGUE, folder, file), 'utf8'),
      );
      return [path.parse(file).name, ...fields];
    });
}

const wrong = headers('wrong', /^\S+ Must get: (\S+)(?: on (\d+) nodes?)?$/m);
const bugs = headers('wrong', /^\S+ Buggy line: ([\d, ]+)$/m);
const sayings = headers('wrong', /^\S+ Must say: (.*)$|$(?![^])/m).filter(([, words]) => words);
const correct = headers('correct', /^\/\/ Must lack: (.*)$/m);
// With half the memory, even a very slow machine fills it before the time is up.
const rowOf = checkedRows(CATALOGUE, new Plan('133', [], { ...DEFAULT_LIMITS, memory: 128 }));
const reportOn = (name) => rowJson(rowOf(name));

// A loop that grows slowly and never ends has two true kinds. The machine decides which comes first.
test.each(wrong)('%s gets %s', (name, kinds, nodes) => {
  const { failure } = reportOn(name);
  expect(kinds.split('|')).toContain(failure?.kind);
  expect(failure.graph?.length).toBe(nodes && Number(nodes));
  expect(findFlaw(failure.graph ?? [])).toBeUndefined();
});

test.each([
  ['is the first', 1, 0.85],
  ['is among those shown', 3, 0.9],
])('the buggy line %s, for most attempts', (_, shown, share) => {
  const isFound = ([name, buggy]) =>
    reportOn(name)
      .failure.lines.slice(0, shown)
      .some(({ line }) => buggy.split(', ').includes(String(line)));
  const missed = bugs.filter((bug) => !isFound(bug)).map(([name]) => name);
  expect(missed.slice(Math.floor(bugs.length * (1 - share)))).toEqual([]);
});

test.each(sayings)('the first line of %s says "%s"', (name, words) => {
  expect(reportOn(name).failure.lines[0].note).toContain(words);
});

/** These end before they give any steps. */
const UNTRACED = ['exits-on-null', 'misspelt-name', 'unclosed-brace'];

test.each(wrong.filter(([name]) => !UNTRACED.includes(name)))(
  'the steps bear out all that is said of %s',
  (name) => {
    const { evidence, lines, graph, replay } = rowOf(name).failure;
    expect(evidence).not.toEqual([]);
    expect(lines).toEqual(evidence.map(({ file, line, text }) => ({ file, line, note: text })));
    expect(falsehoodsIn(evidence, graph, replay)).toEqual([]);
  },
);

test('a note that is moved to another trace, or to other steps, is found out', () => {
  const { evidence, graph, replay } = rowOf('never-queues').failure;
  const [note] = evidence;
  const right = rowOf('returns-the-last-copy').failure.replay;
  const lineOfRead = right.steps.find(({ type }) => type === 'read').line;
  const moved = { ...note, claim: { ...note.claim, within: [lineOfRead, lineOfRead] } };
  expect(falsehoodsIn([moved], graph, right).join()).toContain('is not not-read');
  expect(falsehoodsIn([{ ...note, steps: [0] }], graph, replay).join()).toContain(
    'cites no step for',
  );
});

test('says when a failure needs a large graph, and only then', () => {
  expect(reportOn('typed-array-of-100').failure.message).toContain('with no node 100, passed');
  expect(reportOn('only-from-33-nodes').failure.message).toContain('This graph has 33 nodes');
  expect(reportOn('assumes-a-tree').failure.message).not.toContain('This graph has');
});

test.each(correct)('%s passes, and lacks %s', (name, lacks) => {
  const { failure, traits } = reportOn(name);
  expect(failure).toBeNull();
  expect(TRAIT_NAMES.filter((trait) => !traits[trait]).join(', ') || 'nothing').toBe(lacks);
});

test('the catalogue shows every failure kind and the lack of every trait', () => {
  const certain = wrong.map(([, kinds]) => kinds).filter((kinds) => !kinds.includes('|'));
  expect(new Set(certain)).toEqual(new Set(FAILURE_KINDS));
  expect(new Set(correct.flatMap(([, lacks]) => lacks.split(', ')))).toEqual(
    new Set([...TRAIT_NAMES, 'nothing']),
  );
});

test('a state leak comes with the shortest sequence of calls', () => {
  const { before, graph } = reportOn('module-map-by-value').failure;
  expect([...before, graph].map((each) => JSON.stringify(each)).sort()).toEqual([
    '[[2],[1]]',
    '[[]]',
  ]);
});
