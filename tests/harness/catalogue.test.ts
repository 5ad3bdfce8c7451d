/** The judge's own test. The header of each attempt says what it must get, and where its bug is. */
import fs from 'node:fs';
import path from 'node:path';
import { findFlaw } from '../../cases/legality';
import { FAILURE_KINDS } from '../../harness/runner/kinds';
import { DEFAULT_LIMITS } from '../../harness/runner/limits';
import { Plan } from '../../harness/check/plan';
import { TRAIT_NAMES } from '../../harness/check/traits';
import { languageOf } from '../../harness/languages/languages';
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
const bugs = headers('wrong', /^\S+ Buggy line: (\d+)$/m);
const correct = headers('correct', /^\/\/ Must lack: (.*)$/m);
// With half the memory, even a very slow machine fills it before the time is up.
const reportOn = checkedFolder(CATALOGUE, new Plan('133', [], { ...DEFAULT_LIMITS, memory: 128 }));

// A loop that grows slowly and never ends has two true kinds. The machine decides which comes first.
test.each(wrong)('%s gets %s', (name, kinds, nodes) => {
  const { failure } = reportOn(name);
  expect(kinds.split('|')).toContain(failure?.kind);
  expect(failure.graph?.length).toBe(nodes && Number(nodes));
  expect(findFlaw(failure.graph ?? [])).toBeUndefined();
});

test('the buggy line is among those shown, for nine attempts in ten', () => {
  const missed = bugs
    .filter(
      ([name, buggy]) => !reportOn(name).failure.lines.some(({ line }) => line === Number(buggy)),
    )
    .map(([name]) => name);
  expect(missed.slice(Math.floor(bugs.length / 10))).toEqual([]);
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
