import path from 'node:path';
import type { PassedRow } from '../harness/check/check';
import { prepareAttempt } from '../harness/check/open';
import { JUDGES_ENTRY } from '../harness/languages/entries';
import type { LanguageId, Source } from '../harness/languages/language';
import { LANGUAGES } from '../harness/languages/languages';
import type { Limits } from '../harness/runner/limits';
import type { Program } from '../harness/runner/program';

export interface Contestant {
  name: string;
  baseline: boolean;
  language: LanguageId;
  source: Source;
  program: Program;
  /** What to call. The floor has none: it is made for each graph, and given no node. */
  entry: string | null;
}

export const FLOOR = 'floor';

/** The floor, and the language's own ways to copy. */
export function baselinesFor(language: LanguageId, limits: Limits): Promise<Contestant[]> {
  const { prepare, stub, timing } = LANGUAGES[language];
  const all = Object.entries({ [FLOOR]: stub, ...timing.baselines }).map(async ([name, text]) => {
    const source = { file: path.resolve(name), text, language };
    const program = await prepare(source, { purpose: 'time', limits });
    const entry = name === FLOOR ? null : JUDGES_ENTRY;
    return { name, baseline: true, language, source, program, entry };
  });
  return Promise.all(all);
}

/** An attempt that is called what a baseline is goes by its file's path. */
export async function contestantFor(row: PassedRow, limits: Limits): Promise<Contestant> {
  const { name, file, language, entry } = row;
  const taken = name === FLOOR || Object.hasOwn(LANGUAGES[language].timing.baselines, name);
  const { source, program } = await prepareAttempt(row, { purpose: 'time', limits });
  return { name: taken ? file : name, baseline: false, language, source, program, entry };
}
