import path from 'node:path';
import { checkAttempts } from '../../harness/check/check';
import { rowJson } from '../../harness/report/json';
import { discover } from '../../harness/check/discover';
import { Plan } from '../../harness/check/plan';
import { languageOf } from '../../harness/languages/languages';

/** Judges a folder once, for all the tests of a file. Gives a way to ask for one attempt's report. */
export function checkedFolder(folder: string, plan = new Plan('133')) {
  let reports;
  beforeAll(async () => {
    const { attempts } = await discover([folder], { all: true });
    const rows = await Promise.all(checkAttempts(attempts, plan));
    reports = rows.flat().map(rowJson);
  });
  return (name: string) => reports.find(({ file }) => path.parse(file).name === name);
}

export function attemptAt(file: string) {
  return { name: path.parse(file).name, file, language: languageOf(file) };
}
