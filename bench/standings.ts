/** From the rounds of contestants that are ranked together, to all that may be said of them. */
import { combinations, geometricMean, median } from 'simple-statistics';
import { isFloor, REFERENCE_VARIANTS } from './contestants';
import type { Group, Identity, Timing } from './results';
import { type Estimate, Intervals, marginOf } from './statistics';

export type Entry = Identity & Pick<Timing, 'shipped' | 'rounds'>;

/** A difference of 25% is likely to be missed once the margin is above four fifths of it. */
const NOISY_MARGIN = 0.8 * Math.log(1.25);

export function tenths(number: number): number {
  return Math.round(number * 10) / 10;
}

function rounded({ value, low, high }: Estimate): Estimate {
  const round = (ratio: number): number => Number(ratio.toPrecision(5));
  return { value: round(value), low: round(low), high: round(high) };
}

/** The pairs that something is claimed of: two attempts, or an attempt and a variant's baseline. */
function pairsIn(entries: Entry[]): Entry[][] {
  const compared = entries.filter(({ baseline, shipped }) => !baseline || shipped);
  return combinations(compared, 2).filter((pair) => pair.some(({ baseline }) => !baseline));
}

/** An interval is counted for each attempt's time, and for each pair. */
function intervalsFor(entries: Entry[]): Intervals {
  const attempts = entries.filter(({ baseline }) => !baseline);
  return new Intervals(Math.max(1, attempts.length + pairsIn(entries).length));
}

/**
 * One attempt beats another when the whole interval of their ratio is on its side, and a rank is 1
 * more than the number that beat it. Since all intervals are made alike, beating is transitive, and
 * two attempts whose own intervals are disjoint are always told apart.
 */
export function standings(entries: Entry[]): Timing[] {
  const sorted = entries.toSorted((a, b) => geometricMean(a.rounds) - geometricMean(b.rounds));
  const attempts = sorted.filter(({ baseline }) => !baseline);
  const variants = REFERENCE_VARIANTS.flatMap(
    (variant) => entries.find(({ shipped }) => shipped === variant) ?? [],
  );
  const intervals = intervalsFor(entries);
  const beats = (a: Entry, b: Entry): boolean => intervals.ofRatio(b.rounds, a.rounds).low > 1;
  const ratio = (a: Entry, b?: Entry): Estimate | null => {
    if (a === b) return { value: 1, low: 1, high: 1 };
    return b ? rounded(intervals.ofRatio(a.rounds, b.rounds)) : null;
  };
  return sorted.map((entry) => {
    const { name, baseline, language, shipped, rounds } = entry;
    const { value, low, high } = intervals.of(rounds);
    const rivals = baseline ? [] : attempts;
    return {
      name,
      baseline,
      language,
      nsPerClone: tenths(value),
      low: tenths(low),
      high: tenths(high),
      rank: baseline ? null : 1 + rivals.filter((rival) => beats(rival, entry)).length,
      fasterThan: rivals.filter((rival) => beats(entry, rival)).map((rival) => rival.name),
      toFastest: ratio(entry, attempts[0]),
      toFloor: ratio(entry, sorted.find(isFloor)),
      toVariants: variants
        .filter((variant) => !baseline && variant !== entry)
        .map((variant) => ({ name: variant.name, ...ratio(entry, variant)! })),
      shipped,
      rounds: rounds.map(tenths),
    };
  });
}

/** Goes by the typical pair, or by a vaguer one if that was left undecided. */
export function noiseIn(entries: Entry[]): Pick<Group, 'margin' | 'tooNoisy'> {
  const pairs = pairsIn(entries);
  if (pairs.length === 0) return { margin: null, tooNoisy: false };
  const intervals = intervalsFor(entries);
  const ratios = pairs.map(([a, b]) => intervals.ofRatio(a.rounds, b.rounds));
  const undecided = ratios.filter(({ low, high }) => low <= 1 && 1 <= high);
  const margin = Math.max(median(ratios.map(marginOf)), ...undecided.map(marginOf));
  return { margin: Number(Math.expm1(margin).toFixed(3)), tooNoisy: margin > NOISY_MARGIN };
}
