import path from 'node:path';
import { checkAttempts } from '../../harness/check/check';
import { rowJson } from '../../harness/report/json';
import { discover } from '../../harness/check/discover';
import { Plan } from '../../harness/check/plan';
import { languageOf } from '../../harness/languages/languages';

/** Judges a folder once, for all the tests of a file. Gives a way to ask for one attempt's row. */
export function checkedRows(folder: string, plan = new Plan('133')) {
  let rows;
  beforeAll(async () => {
    const { attempts } = await discover([folder], { all: true });
    rows = (await Promise.all(checkAttempts(attempts, plan))).flat();
  });
  return (name: string) => rows.find(({ file }) => path.parse(file).name === name);
}

/** The same, with each row as `--json` has it. */
export function checkedFolder(folder: string, plan = new Plan('133')) {
  const rowOf = checkedRows(folder, plan);
  return (name: string) => rowOf(name) && rowJson(rowOf(name));
}

export function attemptAt(file: string) {
  return { name: path.parse(file).name, file, language: languageOf(file) };
}
