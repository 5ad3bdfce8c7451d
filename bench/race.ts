import os from 'node:os';
import pLimit from 'p-limit';
import { range } from '../cases/graph';
import { Random } from '../cases/random';
import type { Contestant } from './contestants';
import type { Progress } from './progress';
import { type Conditions, Timer } from './timer';
import { type Workload, WORKLOADS } from './workloads';

/** All that the rounds have shown of one contestant. */
export interface Scorecard {
  contestant: Contestant;
  /** Why it cannot be timed fairly, if so. */
  unfit?: string;
  /** For each workload: nanoseconds for one clone in each round, or the failure that ended it. */
  cells: Map<Workload, number[] | string>;
}

const WARM_UP = 0.02;
const TURN = 0.0005;
const TURNS = 4;

/** The most processes that are alive at once. */
const LARGEST_HEAT = 12;

/**
 * Gives each contestant a new process in every round, so that no lucky compilation lasts. The
 * processes take short turns in shuffled order, so that a slow spell of the machine hits them alike.
 */
export async function race(
  contestants: Contestant[],
  rounds: number,
  conditions: Conditions,
  progress: Progress,
): Promise<Scorecard[]> {
  const cards = contestants.map((contestant): Scorecard => ({
    contestant,
    cells: new Map(WORKLOADS.map((each) => [each, []])),
  }));
  const random = new Random(conditions.seed);
  const heats = Math.ceil(cards.length / LARGEST_HEAT);
  for (const round of range(1, rounds)) {
    const order = random.shuffled(cards);
    for (const heat of range(0, heats - 1)) {
      const lanes = order
        .filter((_, place) => place % heats === heat)
        .map((card) => new Lane(card, conditions));
      await progress.step(`round ${round} of ${rounds}`, lanes.length, () =>
        runHeat(lanes, random),
      );
    }
  }
  return cards;
}

async function runHeat(lanes: Lane[], random: Random): Promise<void> {
  const onFreeCore = pLimit(os.availableParallelism());
  await Promise.all(lanes.map((lane) => onFreeCore(() => lane.warmUp())));
  for (let turn = 0; turn < TURNS; turn++) {
    for (const workload of WORKLOADS) {
      for (const lane of random.shuffled(lanes)) await lane.takeTurn(workload, TURN);
    }
  }
  await Promise.all(lanes.map((lane) => onFreeCore(() => lane.finish())));
}

/** One contestant in one round. Its time for a workload is its fastest sample. */
class Lane {
  private readonly timer: Timer;
  private readonly fastest = new Map<Workload, number>();

  constructor(
    private readonly card: Scorecard,
    conditions: Conditions,
  ) {
    this.timer = new Timer(card.contestant, conditions);
  }

  async warmUp(): Promise<void> {
    for (const workload of WORKLOADS) await this.takeTurn(workload, WARM_UP);
    this.fastest.clear();
  }

  async takeTurn(workload: Workload, effort: number): Promise<void> {
    if (!this.timesOf(workload)) return;
    const answer = await this.timer.time(workload, effort);
    if (answer.type === 'failed') this.card.cells.set(workload, answer.reason);
    else
      this.fastest.set(
        workload,
        Math.min(this.fastest.get(workload) ?? Infinity, answer.nanoseconds),
      );
  }

  async finish(): Promise<void> {
    for (const [workload, time] of this.fastest) {
      const times = this.timesOf(workload);
      if (!times) continue;
      const answer = await this.timer.vet(workload);
      if (answer.type === 'failed') this.card.cells.set(workload, answer.reason);
      else if (answer.unfit) this.card.unfit = answer.unfit;
      else times.push(time);
    }
    this.timer.close();
  }

  /** The times so far, unless the contestant is out of this workload. */
  private timesOf(workload: Workload): number[] | undefined {
    const cell = this.card.cells.get(workload);
    return this.card.unfit || typeof cell === 'string' ? undefined : cell;
  }
}
