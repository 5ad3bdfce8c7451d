import { checkAttempts, type Results } from '../harness/check/check';
import { type Discovery, SOLUTIONS_FOLDER } from '../harness/check/discover';
import type { Plan } from '../harness/check/plan';
import { withProgress } from './terminal';

export function orSolutions(paths: string[]): string[] {
  return paths.length > 0 ? paths : [SOLUTIONS_FOLDER];
}

/** Judges every attempt that was found, showing how far that has come. */
export function judgeAll({ attempts, notJudged }: Discovery, plan: Plan): Promise<Results> {
  return withProgress(async (show) => {
    let done = 0;
    const report = (): void => show(`Judging: ${done++} of ${attempts.length} done`);
    report();
    const checks = checkAttempts(attempts, plan, { showProgress: show }).map((check) =>
      check.finally(report),
    );
    return { seed: plan.seed, rows: (await Promise.all(checks)).flat(), notJudged };
  });
}
