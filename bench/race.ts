/** Times a group's contestants in short turns, side by side. All ranks come from this. */
import { range } from '../cases/graph';
import { Random } from '../cases/random';
import type { Timed } from '../harness/runner/protocol';
import type { Contestant, ContestantGroup } from './contestants';
import { type Lap, timesByRound } from './pairing';
import { type Effort, onFreeCores, type Progress } from './schedule';
import { type Conditions, type Failed, TimingProcess } from './timing-process';
import { type Workload, WORKLOADS } from './workloads';

/** What has gone wrong for one contestant, in any round. */
interface Status {
  contestant: Contestant;
  /** Why it cannot be timed fairly, if so. */
  excluded?: string;
  /** The workloads that it is out of, with the kind of each failure. */
  failures: Map<Workload, string>;
}

function isOutOf(workload: Workload, { excluded, failures }: Status): boolean {
  return excluded !== undefined || failures.has(workload);
}

export interface RaceResult extends Status {
  /** For each workload that it finished: nanoseconds for one clone, round by round. */
  times: Map<Workload, number[]>;
}

/** The laps of those whose processes were alive together. */
type Heat = Map<Workload, Lap<Status>[]>;

/** The most processes that are alive at once. */
const LARGEST_HEAT = 12;

/**
 * Gives each contestant a new process in every round, so that no lucky compilation lasts. The
 * processes take short turns in shuffled order, so that a slow spell of the machine hits them alike.
 */
export async function race(
  { name, contestants }: ContestantGroup,
  effort: Effort,
  conditions: Conditions,
  progress: Progress,
): Promise<RaceResult[]> {
  const statuses = contestants.map((contestant): Status => ({ contestant, failures: new Map() }));
  const random = new Random(conditions.seed);
  const rounds: Heat[][] = [];
  for (const round of range(1, effort.rounds)) {
    const heats: Heat[] = [];
    for (const drawn of inHeats(random.shuffled(statuses.filter(({ excluded }) => !excluded)))) {
      const entrants = drawn.map((status) => new Entrant(status, conditions));
      // Every round makes the same calls, so what two of them show holds for the rest.
      const checked = round === 1 || round === effort.rounds;
      const run = (): Promise<Heat> => runHeat(entrants, effort.laps, checked, random);
      const what = `${name}, round ${round} of ${effort.rounds}`;
      heats.push(await progress.step(what, entrants.length, run));
    }
    rounds.push(heats);
  }
  const timed = WORKLOADS.map((workload) => ({
    workload,
    times: timesByRound(rounds.map((heats) => heats.map((heat) => heat.get(workload)!))),
  }));
  return statuses.map((status) => {
    const finished = timed.filter(({ workload }) => !isOutOf(workload, status));
    return {
      ...status,
      times: new Map(finished.map((each) => [each.workload, each.times.get(status)!])),
    };
  });
}

/** As few heats as will do, of much the same size. */
export function inHeats<T>(entrants: T[]): T[][] {
  const heats = Math.ceil(entrants.length / LARGEST_HEAT);
  return range(0, heats - 1).map((heat) => entrants.filter((_, place) => place % heats === heat));
}

async function runHeat(
  entrants: Entrant[],
  laps: number,
  checked: boolean,
  random: Random,
): Promise<Heat> {
  const heat: Heat = new Map(WORKLOADS.map((workload) => [workload, []]));
  try {
    await onFreeCores(entrants, (entrant) => entrant.warmUp());
    for (let count = 0; count < laps; count++) {
      for (const workload of WORKLOADS) {
        heat.get(workload)!.push(await runLap(random.shuffled(entrants), workload));
      }
    }
    if (checked) await onFreeCores(entrants, (entrant) => entrant.checkCopies());
    return heat;
  } finally {
    for (const entrant of entrants) entrant.close();
  }
}

async function runLap(entrants: Entrant[], workload: Workload): Promise<Lap<Status>> {
  const lap: Lap<Status> = new Map();
  for (const entrant of entrants) {
    const nanoseconds = await entrant.takeTurn(workload);
    if (nanoseconds !== undefined) lap.set(entrant.status, nanoseconds);
  }
  return lap;
}

/** A later workload may undo what a compiler made of an earlier one, so each is met twice. */
const WARM_UP_PASSES = 2;

/**
 * In seconds. Short turns make close pairs, but one with too few clones would miss the work that
 * is done only now and then. A clone that is longer still sits out laps, in proportion.
 */
const TURN = { shortest: 0.0004, longest: 0.0025, clones: 12 };

/** One contestant in one round, with a process of its own. */
class Entrant {
  private readonly host: TimingProcess;
  private readonly cloneSeconds = new Map<Workload, number>();
  private readonly lapsToSitOut = new Map<Workload, number>();

  constructor(
    readonly status: Status,
    conditions: Conditions,
  ) {
    this.host = new TimingProcess(status.contestant, conditions);
  }

  async warmUp(): Promise<void> {
    for (let pass = 0; pass < WARM_UP_PASSES; pass++) {
      for (const workload of WORKLOADS) {
        await this.record(workload, () => this.host.warmUp(workload, 1 / WARM_UP_PASSES));
      }
    }
  }

  /** Gives the nanoseconds for one clone, unless it misses this lap. */
  async takeTurn(workload: Workload): Promise<number | undefined> {
    const laps = this.lapsToSitOut.get(workload) ?? 0;
    this.lapsToSitOut.set(workload, laps - 1);
    if (laps > 0) return undefined;
    const clone = this.cloneSeconds.get(workload) ?? 0;
    this.lapsToSitOut.set(workload, Math.floor(clone / TURN.longest));
    const wanted = this.status.contestant.baseline ? 0 : TURN.clones * clone;
    const seconds = Math.max(TURN.shortest, Math.min(wanted, TURN.longest));
    return this.record(workload, () => this.host.time(workload, seconds));
  }

  async checkCopies(): Promise<void> {
    for (const workload of WORKLOADS) {
      if (isOutOf(workload, this.status)) continue;
      const answer = await this.host.checkCopies(workload);
      if (answer.type === 'failed') this.status.failures.set(workload, answer.reason);
      else this.status.excluded = answer.excluded;
    }
  }

  close(): void {
    this.host.close();
  }

  private async record(
    workload: Workload,
    time: () => Promise<Timed | Failed>,
  ): Promise<number | undefined> {
    if (isOutOf(workload, this.status)) return undefined;
    const answer = await time();
    if (answer.type === 'failed') return void this.status.failures.set(workload, answer.reason);
    const known = this.cloneSeconds.get(workload) ?? Infinity;
    this.cloneSeconds.set(workload, Math.min(known, answer.nanoseconds / 1e9));
    return answer.nanoseconds;
  }
}
