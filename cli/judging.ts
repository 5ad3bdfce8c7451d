import { checkAttempts, type CheckOptions, hasFailed, type Results } from '../harness/check/check';
import type { Discovery } from '../harness/check/discover';
import type { Plan } from '../harness/check/plan';
import type { StartError } from '../harness/runner/start-error';
import { complain, EXIT, withProgress } from './terminal';

export interface Judged extends Results {
  /** Whether the machine's trouble kept some attempt from being judged. */
  incomplete: boolean;
}

/** Judges every attempt that was found, showing how far that has come. */
export async function judgeAll(
  { attempts, notJudged }: Discovery,
  plan: Plan,
  options: Pick<CheckOptions, 'entry' | 'runners'> = {},
): Promise<Judged> {
  const late: Results['notJudged'] = [];
  const troubles = new Map<string, StartError>();
  const passOver: CheckOptions['passOver'] = (file, trouble) => {
    late.push(file);
    if (trouble) troubles.set(trouble.message, trouble);
  };
  const rows = await withProgress((show) => {
    let done = 0;
    const showProgress = (step = ''): void =>
      show(`Judging: ${done} of ${attempts.length} done. ${step}`);
    showProgress();
    const checks = checkAttempts(attempts, plan, { ...options, showProgress, passOver });
    const counted = checks.map((check) =>
      check.finally(() => {
        done++;
        showProgress();
      }),
    );
    return Promise.all(counted);
  });
  for (const trouble of troubles.values()) complain(trouble);
  late.sort((a, b) => (a.file < b.file ? -1 : 1));
  return {
    seed: plan.seed,
    rows: rows.flat(),
    notJudged: [...notJudged, ...late],
    incomplete: troubles.size > 0,
  };
}

export function exitCodeOf({ rows, incomplete }: Judged): number {
  if (incomplete) return EXIT.misuse;
  return rows.some(hasFailed) ? EXIT.failed : EXIT.passed;
}
