/** What every kind of report says in words. */
import { count, inWords } from '../../harness/text/words';
import type { Benchmark, Comparison, Timing } from '../results';
import { ROUNDS } from '../workloads';
import { times } from './units';

const MOST_NAMED = 5;

function named(timings: Timing[]): string {
  const names = timings.map(({ name }) => name);
  return inWords(
    names.length > MOST_NAMED
      ? [...names.slice(0, MOST_NAMED - 1), `${names.length - MOST_NAMED + 1} others`]
      : names,
  );
}

export function whoWon({ overall }: Benchmark): string {
  const attempts = overall.filter(({ baseline }) => !baseline);
  if (attempts.length === 0) return 'No attempt could be timed.';
  if (attempts.length === 1)
    return `${attempts[0].name} was the only attempt timed, so there is no winner.`;
  const first = attempts.filter(({ rank }) => rank === 1);
  const next = attempts[first.length];
  if (!next) return `There is no winner: ${named(first)} cannot be told apart.`;
  const lead = next.nsPerClone / first.at(-1)!.nsPerClone;
  const alone = attempts.filter(({ rank }) => rank === next.rank).length === 1;
  const ahead = `about ${lead.toFixed(1)} times as fast as ${alone ? next.name : 'the next best'}`;
  return first.length === 1
    ? `${first[0].name} wins: it is ${ahead}.`
    : `${named(first)} share first place: they are ${ahead}.`;
}

export function conditions({ machine, mode, seed }: Benchmark): string {
  const { cpu, cores, platform, node } = machine;
  return `${ROUNDS[mode]} rounds, seed ${seed}, Node ${node} on ${cpu} (${count(cores, 'core')}, ${platform}).`;
}

export const HOW_TO_READ =
  'Time for one clone, with its 95% interval. Attempts that cannot be told apart share a rank. ' +
  'Overall is the geometric mean of the 100-node workloads.';

export function notTimed({ skipped }: Benchmark): string[] {
  return skipped.map(({ name, reason }) => `Not timed: ${name}, as ${reason}.`);
}

export function whatChanged(against: Comparison | null): string[] {
  if (!against) return [];
  const { file, compared, changes, unmatched } = against;
  return [
    `Against ${file}, ${changes.length} of ${count(compared, 'timing')} changed beyond the noise.`,
    ...changes.map(
      ({ name, workload, before, now }) =>
        `${name} is ${now < before ? 'faster' : 'slower'} on ${workload}: ${times(now)} the floor, from ${times(before)}.`,
    ),
    ...(unmatched.length > 0 ? [`In only one of the two runs: ${inWords(unmatched)}.`] : []),
  ];
}
