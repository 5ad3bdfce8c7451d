import { bundle } from '../../harness/home';
import { faultInCall } from '../../harness/judge/mishap';
import type { Limits } from '../../harness/runner/limits';
import type { Threw } from '../../harness/runner/protocol';
import { Subprocess } from '../../harness/runner/subprocess';
import type { Contestant } from '../contestants';
import type { Workload } from '../workloads';
import type { Request, Timed, Unfit, Weighed } from './protocol';

export interface Conditions {
  seed: string;
  limits: Limits;
}

export interface Failed {
  type: 'failed';
  /** A failure kind. */
  reason: string;
}

/** A measurement makes many calls, or clones a million nodes, so it gets more than the judge gives. */
const MORE = { time: 30, memory: 4 };

/** A contestant's own process, as the benchmark sees it. A new one follows if it dies. */
export class Timer {
  private process?: Subprocess<Request, Timed | Weighed | Unfit | Threw>;

  constructor(
    private readonly contestant: Contestant,
    private readonly conditions: Conditions,
  ) {}

  time(workload: Workload): Promise<Timed | Unfit | Failed> {
    return this.ask('time', workload);
  }

  weigh(workload: Workload): Promise<Weighed | Failed> {
    return this.ask('weigh', workload);
  }

  /** Ends the process. The next request gets a new one. */
  close(): void {
    this.process?.kill();
  }

  private async ask<Answer>(type: Request['type'], workload: Workload): Promise<Answer | Failed> {
    const { seed, limits: judges } = this.conditions;
    const limits = {
      ...judges,
      time: judges.time * MORE.time,
      memory: judges.memory * MORE.memory,
    };
    if (!this.process?.alive) {
      this.process = new Subprocess({ script: bundle('timer'), memoryLimit: limits.memory });
    }
    this.process.send({ type, contestant: this.contestant, workload, seed, limits });
    const reply = await this.process.receive();
    const failed = reply.type === 'threw' || reply.type === 'past-limit' || reply.type === 'ended';
    return failed ? { type: 'failed', reason: faultInCall(reply, []).kind } : (reply as Answer);
  }
}
