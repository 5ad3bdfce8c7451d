import type { Timed } from '../harness/runner/protocol';
import type { Contestant } from './contestants';
import { type Conditions, type Failed, Timer } from './timer';
import { type Workload, WORKLOADS } from './workloads';

/** What has gone wrong for one contestant, in any round. */
export interface Scorecard {
  contestant: Contestant;
  /** Why it cannot be timed fairly, if so. */
  unfit?: string;
  /** The workloads that it is out of, with the kind of each failure. */
  failures: Map<Workload, string>;
}

export function isOutOf(workload: Workload, { unfit, failures }: Scorecard): boolean {
  return unfit !== undefined || failures.has(workload);
}

/** A later workload may undo what a compiler made of an earlier one, so each is met twice. */
const WARM_UP_PASSES = 2;

/**
 * In seconds. Short turns make close pairs, but one with too few clones would miss the work that
 * is done only now and then. A clone that is longer still sits out laps, in proportion.
 */
const TURN = { shortest: 0.0004, longest: 0.0025, clones: 12 };

/** One contestant in one round, with a process of its own. */
export class Lane {
  private readonly timer: Timer;
  private readonly cloneSeconds = new Map<Workload, number>();
  private readonly lapsToSitOut = new Map<Workload, number>();

  constructor(
    readonly card: Scorecard,
    conditions: Conditions,
  ) {
    this.timer = new Timer(card.contestant, conditions);
  }

  async warmUp(): Promise<void> {
    for (let pass = 0; pass < WARM_UP_PASSES; pass++) {
      for (const workload of WORKLOADS) {
        await this.record(workload, () => this.timer.warmUp(workload, 1 / WARM_UP_PASSES));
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
    const wanted = this.card.contestant.baseline ? 0 : TURN.clones * clone;
    const seconds = Math.max(TURN.shortest, Math.min(wanted, TURN.longest));
    return this.record(workload, () => this.timer.time(workload, seconds));
  }

  async vet(): Promise<void> {
    for (const workload of WORKLOADS) {
      if (isOutOf(workload, this.card)) continue;
      const answer = await this.timer.vet(workload);
      if (answer.type === 'failed') this.card.failures.set(workload, answer.reason);
      else this.card.unfit = answer.unfit;
    }
  }

  close(): void {
    this.timer.close();
  }

  private async record(
    workload: Workload,
    time: () => Promise<Timed | Failed>,
  ): Promise<number | undefined> {
    if (isOutOf(workload, this.card)) return undefined;
    const answer = await time();
    if (answer.type === 'failed') return void this.card.failures.set(workload, answer.reason);
    const known = this.cloneSeconds.get(workload) ?? Infinity;
    this.cloneSeconds.set(workload, Math.min(known, answer.nanoseconds / 1e9));
    return answer.nanoseconds;
  }
}
