import path from 'node:path';
import { checkAttempts } from '../../harness/check/check';
import { rowJson } from '../../harness/report/json';
import { attemptsAt, discover } from '../../harness/check/discover';
import { Plan } from '../../harness/check/plan';

/** Judges a folder once, for all the tests of a file. Gives a way to ask for one attempt's report. */
export function checkedFolder(folder: string, plan = new Plan('133')) {
  let reports;
  beforeAll(async () => {
    const rows = await Promise.all(checkAttempts(discover([folder], { all: true }).attempts, plan));
    reports = rows.flat().map(rowJson);
  });
  return (name: string) => reports.find(({ file }) => path.parse(file).name === name);
}

export function attemptAt(file: string) {
  return attemptsAt(file)[0];
}
