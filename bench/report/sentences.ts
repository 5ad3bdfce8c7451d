/** What every kind of report says in words. */
import { notJudgedSentences } from '../../harness/check/discover/reasons';
import { count, inWords } from '../../harness/text/words';
import type { Benchmark, Comparison } from '../results';
import { EFFORTS } from '../schedule';
import { type GroupPart, partsOf } from './groups';
import { headline } from './headline';
import { decimals } from './units';

/** One for each group of languages. */
export function headlines(benchmark: Benchmark): string[] {
  const parts = partsOf(benchmark);
  if (parts.length < 2) return [headline(benchmark.overall)];
  return parts.map(({ heading, overall }) => `In ${heading}: ${headline(overall)}`);
}

export function noiseWarning({ group, heading }: GroupPart, { mode }: Benchmark): string[] {
  if (!group.tooNoisy) return [];
  return [
    `This run was too noisy to see a difference of 25%${heading ? ` in ${heading}` : ''}: ` +
      `ratios are uncertain by ${Math.round(100 * group.margin!)}%, so a tie says little. ` +
      `Close other programs, and run it again${mode === 'quick' ? ' without --quick' : ''}.`,
  ];
}

export function noiseWarnings(benchmark: Benchmark): string[] {
  return partsOf(benchmark).flatMap((part) => noiseWarning(part, benchmark));
}

export function conditions({ machine, mode, seed }: Benchmark): string {
  const { cpu, cores, platform, toolchains } = machine;
  const tools = inWords([...new Set(Object.values(toolchains))]);
  const where = `on ${cpu} (${count(cores, 'core')}, ${platform})`;
  return `${EFFORTS[mode].rounds} rounds, seed ${seed}, ${tools && `${tools} `}${where}.`;
}

export const HOW_TO_READ =
  'Times are for one clone, and overall is the geometric mean of the 100-node workloads. ' +
  'Ratios and ranks come from a race of turns taken side by side, so they are sharper than the times. ' +
  'A rank is 1 more than the number of attempts that are clearly faster. ' +
  'Intervals are at 95%, widened for the number of comparisons. Baselines are in brackets.';

export const ACROSS_LANGUAGES =
  "Each language's floor only makes and links the nodes. Languages are not ranked against each other.";

export function notTimed({ skipped }: Benchmark): string[] {
  const unjudged = skipped.filter(({ judged }) => judged === false);
  return [
    ...skipped
      .filter(({ judged }) => judged !== false)
      .map(({ name, reason }) => `Not timed: ${name}, as ${reason}.`),
    ...notJudgedSentences(unjudged.map(({ name, reason }) => ({ file: name, reason }))),
  ];
}

export function whatChanged(against: Comparison | null): string[] {
  if (!against) return [];
  const { file, compared, changes, unmatched } = against;
  return [
    `Against ${file}, ${changes.length} of ${count(compared, 'timing')} changed beyond the noise.`,
    ...changes.map(
      ({ name, workload, before, now }) =>
        `${name} is ${now < before ? 'faster' : 'slower'} on ${workload}: ${decimals(now)}× the floor, from ${decimals(before)}×.`,
    ),
    ...(unmatched.length > 0 ? [`In only one of the two runs: ${inWords(unmatched)}.`] : []),
  ];
}
