/** Takes the machine's drift out of the turns, by comparing those that were taken side by side. */
import { chunk, mean, median } from 'simple-statistics';

/** Nanoseconds for one clone, for each of those who took a turn. */
export type Lap<Who> = Map<Who, number>;

type Logs<Who> = Map<Who, number>;

/** So many laps make a block: enough to hold a turn that nothing disturbed, and too few to drift. */
const BLOCK = 6;

const SWEEPS = 4;

/**
 * From the laps of each heat of each round, gives one time for each contestant in each round. All
 * the times of a round are at one pace of the machine, so any two of them make a pair.
 */
export function timesByRound<Who>(rounds: Lap<Who>[][][]): Map<Who, number[]> {
  const heats = rounds.map((round) => round.map(timesInHeat).filter(({ size }) => size > 0));
  // The heats are drawn anew in each round, so a slow heat can be told from one of slow attempts.
  const { paces } = polish(heats.flat(), mean);
  const times = new Map<Who, number[]>();
  for (const round of heats) {
    for (const heat of round) {
      const lag = paces.get(heat)! - mean(round.map((each) => paces.get(each)!));
      for (const [who, log] of heat) append(times, who, Math.exp(log - lag));
    }
  }
  return times;
}

/** Medians pass over the blocks in which one contestant alone was lucky, or never left in peace. */
function timesInHeat<Who>(laps: Lap<Who>[]): Logs<Who> {
  const rows = chunk(laps, BLOCK)
    .map(fastestTurns)
    .filter(({ size }) => size > 0);
  const { levels, paces } = polish(rows, median);
  return mapValues(levels, (level) => level + median([...paces.values()]));
}

/** Other work can only add time. */
function fastestTurns<Who>(block: Lap<Who>[]): Logs<Who> {
  const turns = new Map<Who, number[]>();
  for (const lap of block) for (const [who, time] of lap) append(turns, who, time);
  return mapValues(turns, (times) => Math.log(Math.min(...times)));
}

/** Tukey's polish: explains each logarithm as a contestant's level plus its row's pace. */
function polish<Who>(
  rows: Logs<Who>[],
  centre: (values: number[]) => number,
): { levels: Logs<Who>; paces: Map<Logs<Who>, number> } {
  let paces = new Map(rows.map((row) => [row, 0]));
  let levels: Logs<Who> = new Map();
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    const paced = new Map<Who, number[]>();
    for (const [row, pace] of paces) for (const [who, log] of row) append(paced, who, log - pace);
    levels = mapValues(paced, centre);
    paces = new Map(
      rows.map((row) => [row, centre([...row].map(([who, log]) => log - levels.get(who)!))]),
    );
  }
  return { levels, paces };
}

function append<Key>(lists: Map<Key, number[]>, key: Key, value: number): void {
  if (!lists.get(key)?.push(value)) lists.set(key, [value]);
}

function mapValues<Key, From>(map: Map<Key, From>, change: (from: From) => number): Logs<Key> {
  return new Map([...map].map(([key, value]) => [key, change(value)]));
}
