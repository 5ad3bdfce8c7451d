import path from 'node:path';
import type { PassedRow } from '../harness/check/check';
import { draftOf } from '../harness/check/load';
import { prepareAttempt } from '../harness/check/open';
import type { Draft } from '../harness/languages/front-end/draft';
import { JUDGES_ENTRY } from '../harness/languages/front-end/names';
import { type Job, type LanguageId, LoadError } from '../harness/languages/language';
import { LANGUAGE_IDS, LANGUAGES } from '../harness/languages/languages';
import type { Program } from '../harness/runner/program';
import { onFreeCore } from './cores';
import type { Excuse, Identity } from './results';

export interface Contestant extends Identity {
  draft: Draft;
  program: Program;
  /** What to call. The floor has none: it is made for each graph, and given no node. */
  entry: string | null;
}

/** Those who race together, and are ranked together. */
export interface Lineup {
  name: string;
  contestants: Contestant[];
}

export type Baselines = 'all' | 'floor' | 'none';

const FLOOR = 'floor';

export function isFloor({ name, baseline }: Identity): boolean {
  return baseline && name === FLOOR;
}

export function identityOf({ name, baseline, language }: Identity): Identity {
  return { name, baseline, language };
}

/** Builds the attempts for timing, and sets those of each language beside its baselines. */
export async function lineUp(
  rows: PassedRow[],
  baselines: Baselines,
  job: Job,
): Promise<{ lineups: Lineup[]; unbuilt: Excuse[] }> {
  const built = await Promise.all(rows.map((row) => onFreeCore(() => contestantFor(row, job))));
  const attempts = built.filter((each) => 'program' in each);
  const lineups = new Map<string, Contestant[]>();
  for (const id of LANGUAGE_IDS) {
    const own = attempts.filter(({ language }) => language === id);
    if (own.length === 0) continue;
    const { name } = LANGUAGES[id].timing;
    lineups.set(name, [...own, ...(lineups.get(name) ?? (await baselinesFor(id, baselines, job)))]);
  }
  return {
    lineups: [...lineups].map(([name, contestants]) => ({ name, contestants })),
    unbuilt: built.filter((each) => 'reason' in each),
  };
}

/** The floor, and the language's own ways to copy. */
function baselinesFor(language: LanguageId, wanted: Baselines, job: Job): Promise<Contestant[]> {
  const { build, stub, timing } = LANGUAGES[language];
  const floor = { [FLOOR]: stub };
  const sources = { all: { ...floor, ...timing.baselines }, floor, none: {} }[wanted];
  const all = Object.entries<string>(sources).map(async ([name, text]) => {
    const source = { file: path.resolve(name), text, language };
    const entry = name === FLOOR ? null : JUDGES_ENTRY;
    const draft = await draftOf(source, job);
    return { name, baseline: true, language, draft, program: await build(draft, job), entry };
  });
  return Promise.all(all);
}

/** An attempt that is called what a baseline is goes by its file's path. */
async function contestantFor(row: PassedRow, job: Job): Promise<Contestant | Excuse> {
  const { file, language, entry } = row;
  const taken = row.name === FLOOR || Object.hasOwn(LANGUAGES[language].timing.baselines, row.name);
  const name = taken ? file : row.name;
  try {
    const { draft, program } = await prepareAttempt(row, job);
    return { name, baseline: false, language, draft, program, entry };
  } catch (error) {
    if (!(error instanceof LoadError)) throw error;
    return { name, reason: `it cannot be built for timing (${error.message.split('\n', 1)[0]})` };
  }
}
