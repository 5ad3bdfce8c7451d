import type { Graph } from '../../cases/graph';
import { LANGUAGES } from '../languages/languages';
import type { Failure } from './failure';
import { investigate } from './investigate';
import type { Plan } from './plan';
import type { Subject } from './subject';
import { canTry, needsFreshFile, TRAIT_NAMES, type TraitName } from './traits';

interface Pass {
  verdict: 'pass';
  /** For each trait that the attempt lacks, what went wrong. */
  lacks: Partial<Record<TraitName, string>>;
  /** The traits that its language cannot try. */
  untried: TraitName[];
}

export type Verdict = Pass | { verdict: 'fail'; failure: Failure };

/** Puts an entry point through every case, and tries its traits if it passes. */
export async function examine(subject: Subject, plan: Plan): Promise<Verdict & { cases: number }> {
  const failure = await subject.firstFailure(plan.cases);
  if (!failure) return { ...(await tryTraits(subject, plan)), cases: [...plan.cases].length };
  const graphs: Graph[] = [];
  for (const { graph } of plan.cases) if (graphs.push(graph) > failure.index) break;
  return {
    verdict: 'fail',
    cases: graphs.length,
    failure: await investigate(subject, graphs, failure),
  };
}

/** Follows on from the main cases. Loading is slow, so most traits are tried afresh only on a miss. */
async function tryTraits(subject: Subject, plan: Plan): Promise<Pass> {
  const language = LANGUAGES[subject.attempt.source.language];
  const cases = plan.traitCases(language.largestValue);
  const untried = TRAIT_NAMES.filter((name) => !canTry(language, name));
  const tried = TRAIT_NAMES.filter((name) => !untried.includes(name));
  const afresh = tried.filter(needsFreshFile);
  const lacks: Pass['lacks'] = {};
  let goOn = true;
  for (const name of [...tried.filter((each) => !afresh.includes(each)), ...afresh]) {
    goOn &&= !afresh.includes(name);
    if (goOn && !(await subject.firstFailure(cases[name], { goOn }))) continue;
    const miss = await subject.firstFailure(cases[name]);
    if (miss) lacks[name] = miss.fault.message;
    goOn = !miss;
  }
  return { verdict: 'pass', lacks, untried };
}
