import type { Case } from '../cases/case';
import { MAX_NODES, weigh } from '../cases/graph';
import { Random } from '../cases/random';
import { scramble } from '../cases/scramble';
import { judge } from '../harness/judge/judge';
import { faultInCall } from '../harness/judge/mishap';
import { LANGUAGES } from '../harness/languages/languages';
import { type Limits, limitsFor } from '../harness/runner/limits';
import type {
  BennyResult,
  Mirrored,
  Returned,
  Success,
  Timed,
  Weighed,
} from '../harness/runner/protocol';
import { isMishap, type Mishap, type TimingRequest } from '../harness/runner/protocol';
import { Runner } from '../harness/runner/runner';
import type { Contestant } from './contestants';
import { graphOf, type Workload } from './workloads';

export interface Conditions {
  seed: string;
  limits: Limits;
}

export interface Failed {
  type: 'failed';
  /** A failure kind. */
  reason: string;
}

export interface Checked {
  type: 'checked';
  /** Why the timings must not count, if so. */
  excluded?: string;
}

/** A measurement makes many calls, or clones a million nodes, so it gets more than the judge gives. */
const LIMIT_FACTORS = { time: 30, memory: 4 };

/** A contestant's own process, as the benchmark sees it. A new one follows if it dies. */
export class TimingProcess {
  private readonly runner: Runner;
  private staged?: Workload[];

  constructor(
    private readonly contestant: Contestant,
    private readonly conditions: Conditions,
  ) {
    const { time, memory } = conditions.limits;
    const limits = {
      time: time * LIMIT_FACTORS.time,
      totalTime: Infinity,
      memory: memory * LIMIT_FACTORS.memory,
    };
    this.runner = new Runner({ limits, outputCap: 0 });
  }

  time(workload: Workload, seconds: number): Promise<Timed | Failed> {
    return this.ask(workload, (slot) => ({ type: 'time', slot, seconds }));
  }

  /** Clones for as long as its language needs to settle, or for a share of that. */
  warmUp(workload: Workload, share = 1): Promise<Timed | Failed> {
    return this.time(workload, share * LANGUAGES[this.contestant.language].timing.warmUpSeconds);
  }

  runBennySuite(workload: Workload, seconds: number): Promise<BennyResult | Failed> {
    return this.ask(workload, (slot) => ({ type: 'benny', slot, seconds }));
  }

  measureMemory(workload: Workload): Promise<Weighed | Failed> {
    return this.ask(workload, (slot) => ({ type: 'weigh', slot }));
  }

  /**
   * Judges copies of the input that was timed. A cache shows in two copies that overlap, or in a
   * copy that misses a change to the input.
   */
  async checkCopies(workload: Workload): Promise<Checked | Failed> {
    const graph = graphOf(workload, this.conditions.seed);
    const trials: Case[] = [{ graph }];
    if (this.contestant.entry !== null && graph.length <= MAX_NODES) {
      trials.push({ graph, twice: true }, { graph: scramble(graph, new Random('rewired')) });
    }
    for (const trial of trials) {
      const answer = await this.ask<Returned | Mirrored>(workload, (slot) => ({
        type: 'vet',
        slot,
        case: trial,
      }));
      if (answer.type === 'failed') return answer;
      const { terms } = LANGUAGES[this.contestant.language];
      const fault = answer.type === 'returned' && judge(trial, answer.observation, terms);
      if (!fault) continue;
      const excluded =
        trial === trials[0]
          ? `it goes wrong on an input that it has seen before (${fault.kind})`
          : 'it keeps copies between calls, so timing it on one input would time its cache';
      return { type: 'checked', excluded };
    }
    return { type: 'checked' };
  }

  /** Ends the process. The next request gets a new one. */
  close(): void {
    this.runner.close();
    this.staged = undefined;
  }

  private async ask<Answer extends Success>(
    workload: Workload,
    request: (slot: number) => TimingRequest,
  ): Promise<Answer | Failed> {
    const { runner, contestant } = this;
    if (!this.staged) {
      const { outcome } = await runner.load(contestant.program);
      if (isMishap(outcome)) return this.fail(outcome);
      this.staged = [];
    }
    const graph = graphOf(workload, this.conditions.seed);
    const widened = (): Limits => limitsFor(weigh(graph), runner.options.limits);
    if (!this.staged.includes(workload)) {
      const slot = this.staged.push(workload) - 1;
      const { outcome } = await runner.ask(
        { type: 'stage', slot, entry: contestant.entry, graph },
        widened(),
      );
      if (isMishap(outcome)) return this.fail(outcome);
    }
    const asked = request(this.staged.indexOf(workload));
    const { outcome } = await runner.ask<Answer>(
      asked,
      asked.type === 'vet' ? widened() : undefined,
    );
    return isMishap(outcome) ? this.fail(outcome) : outcome;
  }

  private fail(mishap: Mishap): Failed {
    this.close();
    const { terms } = LANGUAGES[this.contestant.language];
    return { type: 'failed', reason: faultInCall(mishap, [], terms).kind };
  }
}
