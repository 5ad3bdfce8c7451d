/** What is timed: the attempts that passed, and the baselines of their languages. */
import fs from 'node:fs';
import path from 'node:path';
import { checkAttempts, hasFailed, hasPassed } from '../harness/check/check';
import type { PassedRow, Row } from '../harness/check/check';
import { draftOf } from '../harness/check/load';
import { prepareAttempt } from '../harness/check/open';
import type { Plan } from '../harness/check/plan';
import type { Draft } from '../harness/languages/front-end/draft';
import { JUDGES_ENTRY } from '../harness/languages/front-end/names';
import { type Job, type LanguageId, LoadError } from '../harness/languages/language';
import { LANGUAGE_IDS, LANGUAGES } from '../harness/languages/languages';
import type { Program } from '../harness/runner/program';
import { shareAHost, shippedName, variantFile, variantLanguage } from '../harness/variants';
import type { Identity, Skipped } from './results';
import { onFreeCores } from './schedule';

export interface Contestant extends Identity {
  /** Which of the package's own solutions it is, if any. */
  shipped: string | null;
  draft: Draft;
  program: Program;
  /** What to call. The floor has none: it is made for each graph, and given no node. */
  entry: string | null;
}

/** Those who race together, and are ranked together. No two have the same name. */
export interface ContestantGroup {
  name: string;
  contestants: Contestant[];
}

export type Baselines = 'all' | 'floor' | 'none';

/** The variants that every attempt is compared with. */
export const REFERENCE_VARIANTS = ['closure-dfs', 'bfs'] as const;

const FLOOR = 'floor';

export function isFloor({ name, baseline }: Identity): boolean {
  return baseline && name === FLOOR;
}

export function identityOf({ name, baseline, language }: Identity): Identity {
  return { name, baseline, language };
}

/** Builds the rows that passed for timing, and groups them by language with their baselines. */
export async function buildContestants(
  rows: Row[],
  baselines: Baselines,
  plan: Plan,
  showProgress: Job['showProgress'],
): Promise<{ groups: ContestantGroup[]; skipped: Skipped[] }> {
  const job: Job = { purpose: 'time', limits: plan.limits, showProgress };
  const skipped = rows.filter(hasFailed).map(({ name, failure }) => ({
    name,
    reason: `it fails with ${failure.kind}`,
  }));
  const buildAll = async (passed: PassedRow[]): Promise<Contestant[]> => {
    const built = await onFreeCores(passed, (row) => contestantFor(row, job));
    skipped.push(...built.filter((each) => 'reason' in each));
    return built.filter((each) => 'program' in each);
  };

  const attempts = await buildAll(rows.filter(hasPassed).map(apartFromBaselines));
  const groups: ContestantGroup[] = [];
  for (const language of LANGUAGE_IDS) {
    const { name } = LANGUAGES[language].timing;
    if (!attempts.some((each) => each.language === language)) continue;
    if (groups.some((group) => group.name === name)) continue;
    const variants = baselines === 'all' ? await judgeVariants(language, rows, plan) : [];
    for (const row of variants.filter(hasFailed)) {
      skipped.push({ name: row.name, reason: `this baseline fails with ${row.failure.kind}` });
    }
    const contestants = [
      ...attempts.filter((each) => shareAHost(each.language, language)),
      ...(await buildAll(variants.filter(hasPassed))).map((each) => ({ ...each, baseline: true })),
      ...(await buildFloorAndLibraries(language, baselines, job)),
    ];
    groups.push({ name, contestants });
  }
  return { groups, skipped };
}

async function contestantFor(row: PassedRow, job: Job): Promise<Contestant | Skipped> {
  const { name, file, language, entry } = row;
  try {
    const { draft, program } = await prepareAttempt(row, job);
    const shipped = shippedName(file, language);
    return { name, baseline: false, language, shipped, draft, program, entry };
  } catch (error) {
    if (!(error instanceof LoadError)) throw error;
    return { name, reason: `it cannot be built for timing (${error.message.split('\n', 1)[0]})` };
  }
}

/** An attempt that is called what the floor or a library is goes by its file's path. */
function apartFromBaselines(row: PassedRow): PassedRow {
  const { name, file, language } = row;
  const taken = name === FLOOR || Object.hasOwn(LANGUAGES[language].timing.baselines, name);
  return taken ? { ...row, name: file } : row;
}

/**
 * Judges the reference variants that are not among the attempts already. In a checkout, TypeScript's
 * lie in `solutions/`, where the user may have changed or deleted them.
 */
async function judgeVariants(language: LanguageId, rows: Row[], plan: Plan): Promise<Row[]> {
  const group = rows.filter((row) => shareAHost(row.language, language));
  const files = REFERENCE_VARIANTS.flatMap((variant) => {
    const file = variantFile(variant, language);
    const isAttempt = group.some((row) => shippedName(row.file, row.language) === variant);
    if (isAttempt || !fs.existsSync(file)) return [];
    let name: string = variant;
    while (group.some((row) => row.name === name)) name = `shipped ${name}`;
    return { name, file, language: variantLanguage(language) };
  });
  return (await Promise.all(checkAttempts(files, plan))).flat();
}

/** The floor, and the language's own ways to copy deeply. */
function buildFloorAndLibraries(
  language: LanguageId,
  wanted: Baselines,
  job: Job,
): Promise<Contestant[]> {
  const { build, stub, timing } = LANGUAGES[language];
  const floor = { [FLOOR]: stub };
  const sources = { all: { ...floor, ...timing.baselines }, floor, none: {} }[wanted];
  return onFreeCores(Object.entries<string>(sources), async ([name, text]) => {
    const source = { file: path.resolve(name), text, language };
    const entry = name === FLOOR ? null : JUDGES_ENTRY;
    const draft = await draftOf(source, job);
    const program = await build(draft, job);
    return { name, baseline: true, language, shipped: null, draft, program, entry };
  });
}
