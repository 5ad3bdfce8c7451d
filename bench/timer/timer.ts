import { bundle } from '../../harness/home';
import { faultInCall } from '../../harness/judge/mishap';
import { Subprocess } from '../../harness/runner/subprocess';
import type { Contestant } from '../contestants';
import type { Workload } from '../workloads';
import type { Effort } from '../../harness/languages/javascript/host/timing/clock';
import type { Reply, Request, Setup, Timed, Vetted, Weighed } from './protocol';

export type Conditions = Omit<Setup, 'contestant'>;

export interface Failed {
  type: 'failed';
  /** A failure kind. */
  reason: string;
}

/** A measurement makes many calls, or clones a million nodes, so it gets more than the judge gives. */
const MORE = { time: 30, memory: 4 };

/** A contestant's own process, as the benchmark sees it. A new one follows if it dies. */
export class Timer {
  private process?: Subprocess<Setup | Request, Reply>;

  constructor(
    private readonly contestant: Contestant,
    private readonly conditions: Conditions,
  ) {}

  time(workload: Workload, effort: Effort): Promise<Timed | Failed> {
    return this.ask({ type: 'time', workload, effort });
  }

  weigh(workload: Workload): Promise<Weighed | Failed> {
    return this.ask({ type: 'weigh', workload });
  }

  vet(workload: Workload): Promise<Vetted | Failed> {
    return this.ask({ type: 'vet', workload });
  }

  /** Ends the process. The next request gets a new one. */
  close(): void {
    this.process?.kill();
  }

  private async ask<Answer>(request: Request): Promise<Answer | Failed> {
    if (!this.process?.alive) {
      const { seed, limits: judges } = this.conditions;
      const time = judges.time * MORE.time;
      const limits = { time, totalTime: time, memory: judges.memory * MORE.memory };
      this.process = new Subprocess({ script: bundle('timer'), memoryLimit: limits.memory });
      this.process.send({ contestant: this.contestant, seed, limits });
      await this.process.receive();
    }
    this.process.send(request);
    const reply = await this.process.receive();
    const failed = reply.type === 'threw' || reply.type === 'past-limit' || reply.type === 'ended';
    return failed ? { type: 'failed', reason: faultInCall(reply, []).kind } : (reply as Answer);
  }
}
