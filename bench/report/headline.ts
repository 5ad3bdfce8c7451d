/** Who won, and how the user's attempt stands to the variants, in sentences that claim what the pairs show and no more. */
import { inWords } from '../../harness/text/words';
import type { Timing } from '../results';
import { attemptsIn } from './groups';
import { decimals } from './units';

const MOST_NAMED = 5;

function named(timings: Timing[]): string {
  const names = timings.map(({ name }) => name);
  return inWords(
    names.length > MOST_NAMED
      ? [...names.slice(0, MOST_NAMED - 1), `${names.length - MOST_NAMED + 1} others`]
      : names,
  );
}

function beats(a: Timing, b: Timing): boolean {
  return a.fasterThan.includes(b.name);
}

/** All that a report leads with, for one group of languages. */
export function headline(overall: Timing[]): string {
  const comparison = againstVariants(overall);
  if (!comparison) return whoWon(overall);
  return attemptsIn(overall).length === 1 ? comparison : `${whoWon(overall)} ${comparison}`;
}

/** Speaks of a lone attempt, or else of the fastest that is the user's own. */
export function againstVariants(overall: Timing[]): string | undefined {
  const attempts = attemptsIn(overall);
  const attempt = attempts.length === 1 ? attempts[0] : attempts.find(({ shipped }) => !shipped);
  if (!attempt?.toVariants.length) return undefined;
  const clauses = attempt.toVariants.flatMap(({ name, value, low, high }) => {
    if (low > 1) return `takes ${decimals(value)} times as long as ${name} ${between(low, high)}`;
    if (high >= 1) return [];
    return `is ${decimals(1 / value)} times as fast as ${name} ${between(1 / high, 1 / low)}`;
  });
  const tied = attempt.toVariants.filter(({ low, high }) => low <= 1 && 1 <= high);
  if (tied.length > 0) {
    clauses.push(`cannot be told apart from ${tied.map(({ name }) => name).join(' or ')}`);
  }
  return `${attempt.name} ${clauses.join(', and ')}.`;
}

function between(low: number, high: number): string {
  return `(${decimals(low)} to ${decimals(high)})`;
}

function whoWon(overall: Timing[]): string {
  const attempts = attemptsIn(overall);
  if (attempts.length === 0) return 'No attempt could be timed.';
  if (attempts.length === 1)
    return `${attempts[0].name} was the only attempt timed, so there is no winner.`;
  const first = attempts.filter(({ rank }) => rank === 1);
  const rest = attempts.filter(({ rank }) => rank !== 1);
  if (rest.length === 0) return `There is no winner: ${named(first)} cannot be told apart.`;
  if (first.length > 1) {
    const beaten = rest.filter((other) => first.every((each) => beats(each, other)));
    const others = beaten.length > 1 && beaten.length === rest.length ? 'all the others' : '';
    const lead = beaten.length > 0 ? `: each is faster than ${others || named(beaten)}` : '';
    return `${named(first)} share first place${lead}.`;
  }
  const { value, low, high } = rest[0].toFastest!;
  const next = rest.length > 1 ? `the next, ${rest[0].name}` : rest[0].name;
  return `${first[0].name} wins: it is ${decimals(value)} times as fast as ${next} ${between(low, high)}.`;
}

/** The ties that the ranks do not show: two attempts may differ only in who else beats them. */
export function closeCalls(overall: Timing[]): string[] {
  const attempts = attemptsIn(overall);
  return attempts.flatMap((attempt) => {
    const close = attempts.filter((other) => other.rank! < attempt.rank! && !beats(other, attempt));
    if (close.length === 0) return [];
    return `${attempt.name} ranks behind ${named(close)}, but is not clearly slower.`;
  });
}
