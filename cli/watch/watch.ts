import path from 'node:path';
import { InputError } from '../../cases/input-error';
import type { Results, Row } from '../../harness/check/check';
import {
  type AttemptFile,
  discover,
  nothingToJudge,
  type Selection,
} from '../../harness/check/discover';
import type { NotJudged } from '../../harness/check/discover/reasons';
import { FileCache } from '../../harness/check/discover/file-cache';
import type { Plan } from '../../harness/check/plan';
import type { Invocation } from '../../harness/report/again';
import type { Runner } from '../../harness/runner/runner';
import { judgeAll } from '../judging';
import { clearScreen, complain, print } from '../terminal';
import { Saves } from './saves';
import { screenText } from './screen';

export interface Watching {
  paths: string[];
  selection: Selection;
  entry: string | undefined;
  plan: Plan;
  invocation: Invocation;
  writeReports?(results: Results): Promise<void>;
}

/** What was last judged of an attempt. It is judged again when its `version` is another. */
interface Judged {
  version: string;
  rows: Row[];
  passedOver: NotJudged[];
}

/** Judges everything once, then each attempt whose file or imports are saved. Never returns. */
export async function watch(watching: Watching): Promise<never> {
  const { paths, selection, entry, plan, invocation, writeReports } = watching;
  const cache = new FileCache();
  const saves = new Saves(paths, cache);
  const runners: Runner[] = [];
  const judged = new Map<string, Judged>();

  async function versionOf(attempt: AttemptFile): Promise<string> {
    const { imports } = await cache.survey(attempt);
    saves.follow(imports);
    return JSON.stringify([attempt, [attempt.file, ...imports].map((file) => cache.text(file))]);
  }

  async function judgeSaved(saved: Set<string>): Promise<void> {
    const { attempts, notJudged } = await discover(paths, selection, cache);
    const versions = new Map<AttemptFile, string>();
    for (const attempt of attempts) versions.set(attempt, await versionOf(attempt));
    const stale = attempts.filter(
      (each) =>
        saved.has(path.resolve(each.file)) || judged.get(each.name)?.version !== versions.get(each),
    );
    if (stale.length === 0) return;
    const fresh = await judgeAll({ attempts: stale, notJudged: [] }, plan, { entry, runners });
    if (judged.size > 0 && fresh.rows.length > 0) clearScreen();
    for (const attempt of stale) {
      const { name, file, block } = attempt;
      judged.set(name, {
        version: versions.get(attempt)!,
        rows: fresh.rows.filter((row) => row.file === file && row.block === block),
        passedOver: fresh.notJudged.filter((each) => each.file === file),
      });
    }
    const current = attempts.map(({ name }) => judged.get(name)!);
    const all = {
      seed: plan.seed,
      rows: current.flatMap(({ rows }) => rows),
      notJudged: [...notJudged, ...current.flatMap(({ passedOver }) => passedOver)],
    };
    if (all.rows.length === 0) throw nothingToJudge(paths, all.notJudged);
    if (fresh.rows.length === 0) return;
    // Once the screen says "Watching", the files are as new as it is.
    await writeReports?.(all).catch(complain);
    print(screenText({ ...all, rows: fresh.rows }, all, invocation));
  }

  await saves.ready();
  let complaint = '';
  for (let saved = new Set<string>(); ; saved = await saves.next()) {
    try {
      await judgeSaved(saved);
      complaint = '';
    } catch (error) {
      // A file that was named outright may be gone for a moment, or for good.
      if (!(error instanceof InputError)) throw error;
      if (error.message !== complaint) complain(error);
      complaint = error.message;
    }
  }
}
