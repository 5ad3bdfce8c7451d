import { range } from '../cases/graph';
import { Random } from '../cases/random';
import type { Lineup } from './contestants';
import { onFreeCore } from './cores';
import type { Effort } from './effort';
import { isOutOf, Lane, type Scorecard } from './lane';
import { type Lap, timesByRound } from './pairing';
import type { Progress } from './progress';
import type { Conditions } from './timer';
import { type Workload, WORKLOADS } from './workloads';

export interface Finisher extends Scorecard {
  /** For each workload that it finished: nanoseconds for one clone, round by round. */
  times: Map<Workload, number[]>;
}

type Heat = Map<Workload, Lap<Scorecard>[]>;

/** The most processes that are alive at once. */
const LARGEST_HEAT = 12;

/**
 * Gives each contestant a new process in every round, so that no lucky compilation lasts. The
 * processes take short turns in shuffled order, so that a slow spell of the machine hits them alike.
 */
export async function race(
  { name, contestants }: Lineup,
  effort: Effort,
  conditions: Conditions,
  progress: Progress,
): Promise<Finisher[]> {
  const cards = contestants.map((contestant): Scorecard => ({ contestant, failures: new Map() }));
  const random = new Random(conditions.seed);
  const rounds: Heat[][] = [];
  for (const round of range(1, effort.rounds)) {
    const heats: Heat[] = [];
    for (const entrants of inHeats(random.shuffled(cards.filter(({ unfit }) => !unfit)))) {
      const lanes = entrants.map((card) => new Lane(card, conditions));
      // Every round makes the same calls, so what two of them show holds for the rest.
      const vetted = round === 1 || round === effort.rounds;
      const run = (): Promise<Heat> => runHeat(lanes, effort.laps, vetted, random);
      const what = `${name}, round ${round} of ${effort.rounds}`;
      heats.push(await progress.step(what, lanes.length, run));
    }
    rounds.push(heats);
  }
  const timed = WORKLOADS.map((workload) => ({
    workload,
    times: timesByRound(rounds.map((heats) => heats.map((heat) => heat.get(workload)!))),
  }));
  return cards.map((card) => {
    const finished = timed.filter(({ workload }) => !isOutOf(workload, card));
    return {
      ...card,
      times: new Map(finished.map((each) => [each.workload, each.times.get(card)!])),
    };
  });
}

/** As few heats as will do, of much the same size. */
export function inHeats<T>(entrants: T[]): T[][] {
  const heats = Math.ceil(entrants.length / LARGEST_HEAT);
  return range(0, heats - 1).map((heat) => entrants.filter((_, place) => place % heats === heat));
}

async function runHeat(
  lanes: Lane[],
  laps: number,
  vetted: boolean,
  random: Random,
): Promise<Heat> {
  const heat: Heat = new Map(WORKLOADS.map((workload) => [workload, []]));
  try {
    await Promise.all(lanes.map((lane) => onFreeCore(() => lane.warmUp())));
    for (let count = 0; count < laps; count++) {
      for (const workload of WORKLOADS) {
        heat.get(workload)!.push(await runLap(random.shuffled(lanes), workload));
      }
    }
    if (vetted) await Promise.all(lanes.map((lane) => onFreeCore(() => lane.vet())));
    return heat;
  } finally {
    for (const lane of lanes) lane.close();
  }
}

async function runLap(lanes: Lane[], workload: Workload): Promise<Lap<Scorecard>> {
  const lap: Lap<Scorecard> = new Map();
  for (const lane of lanes) {
    const nanoseconds = await lane.takeTurn(workload);
    if (nanoseconds !== undefined) lap.set(lane.card, nanoseconds);
  }
  return lap;
}
