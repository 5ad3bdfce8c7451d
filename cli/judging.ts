import { checkAttempts, type CheckOptions, type Results } from '../harness/check/check';
import type { Discovery } from '../harness/check/discover';
import type { Plan } from '../harness/check/plan';
import { inProject, SOLUTIONS_FOLDER } from '../harness/check/project';
import { withProgress } from './terminal';

export function orSolutions(paths: string[]): string[] {
  return paths.length > 0 ? paths : [inProject(SOLUTIONS_FOLDER)];
}

/** Judges every attempt that was found, showing how far that has come. */
export function judgeAll(
  { attempts, notJudged }: Discovery,
  plan: Plan,
  options: Pick<CheckOptions, 'entry' | 'runners'> = {},
): Promise<Results> {
  return withProgress(async (show) => {
    let done = 0;
    const showProgress = (step = ''): void =>
      show(`Judging: ${done} of ${attempts.length} done. ${step}`);
    const late: Results['notJudged'] = [];
    showProgress();
    const checks = checkAttempts(attempts, plan, {
      ...options,
      showProgress,
      passOver: (each) => late.push(each),
    });
    const counted = checks.map((check) =>
      check.finally(() => {
        done++;
        showProgress();
      }),
    );
    const rows = (await Promise.all(counted)).flat();
    late.sort((a, b) => (a.file < b.file ? -1 : 1));
    return { seed: plan.seed, rows, notJudged: [...notJudged, ...late] };
  });
}
