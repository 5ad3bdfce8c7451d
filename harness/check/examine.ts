import { LANGUAGES } from '../languages/languages';
import type { Runner } from '../runner/runner';
import type { Failure } from './failure';
import { investigate } from './investigate';
import type { Plan } from './plan';
import { Subject } from './subject';
import { canTry, TRAIT_NAMES, type TraitName } from './traits';

interface Pass {
  verdict: 'pass';
  /** For each trait that the attempt lacks, what went wrong. */
  lacks: Partial<Record<TraitName, string>>;
  /** The traits that its language cannot try. */
  untried: TraitName[];
}

export type Verdict = Pass | { verdict: 'fail'; failure: Failure };

/** Most wrong attempts fail within so many cases, and need no traits. */
const PROMISING = 20;

/** Puts an entry point through every case, and tries its traits: meanwhile, if there is a spare runner. */
export async function examine(
  subject: Subject,
  plan: Plan,
  spare?: Runner,
): Promise<Verdict & { cases: number }> {
  const { cases } = plan.inputs();
  const failed = new AbortController();
  let traits: Promise<Pass> | undefined;
  const failure = await subject.firstFailure(cases, {}, ({ index }) => {
    if (!spare || index !== PROMISING) return;
    traits = tryTraits(new Subject(spare, subject.attempt, subject.entry), plan, failed.signal);
    // An error in it is met when it is awaited, or does not matter.
    traits.catch(() => {});
  });
  if (!failure) return { ...(await (traits ?? tryTraits(subject, plan))), cases: cases.length };
  if (traits) {
    failed.abort();
    spare!.close();
    await Promise.allSettled([traits]);
  }
  const graphs = cases.slice(0, failure.index + 1).map(({ graph }) => graph);
  return {
    verdict: 'fail',
    cases: graphs.length,
    failure: await investigate(subject, graphs, failure),
  };
}

async function tryTraits(subject: Subject, plan: Plan, signal?: AbortSignal): Promise<Pass> {
  const language = LANGUAGES[subject.attempt.source.language];
  const cases = plan.traitCases(language.largestValue);
  const untried = TRAIT_NAMES.filter((name) => !canTry(language, name));
  const lacks: Pass['lacks'] = {};
  let goOn = false;
  for (const name of TRAIT_NAMES.filter((each) => !untried.includes(each))) {
    signal?.throwIfAborted();
    // Loading is slow, so it waits for a miss, which an earlier trait's leftovers may have caused.
    if (goOn && !(await subject.firstFailure(cases[name], { goOn }))) continue;
    signal?.throwIfAborted();
    const miss = await subject.firstFailure(cases[name]);
    if (miss) lacks[name] = miss.fault.message;
    goOn = !miss;
  }
  return { verdict: 'pass', lacks, untried };
}
