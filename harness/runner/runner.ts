import type { Case } from '../../cases/case';
import { weigh } from '../../cases/graph';
import { bundle } from '../home';
import type { Program } from '../loader/program';
import { type Limits, ORDINARY_WEIGHT } from './limits';
import type { Loaded, Mishap, Printed, Request, Returned, Threw } from './protocol';
import { Subprocess } from './subprocess';

export interface RunnerOptions {
  limits: Limits;
  /** How many characters of printed output to keep for each load or call. */
  outputCap: number;
  inspectPort?: number;
}

/** How a load or a call ended, and what the attempt printed meanwhile. */
export interface Result<Success> {
  outcome: Success | Mishap;
  output: string;
}

const LARGEST_BATCH = 128;

/** Runs one program in a child process, and starts another whenever the program kills it. */
export class Runner {
  private host?: Subprocess<Request, Printed | Loaded | Returned | Threw>;

  constructor(
    readonly program: Program,
    readonly options: RunnerOptions,
  ) {}

  /** Loads the program afresh, so that nothing is left of earlier calls. */
  load(): Promise<Result<Loaded>> {
    const { limits, outputCap, inspectPort } = this.options;
    if (!this.host?.alive) {
      this.host = new Subprocess({
        script: bundle('host'),
        memoryLimit: limits.memory,
        inspectPort,
      });
    }
    this.host.send({ type: 'load', program: this.program, limits, outputCap });
    return this.receive();
  }

  /** Calls the loaded program on each case in turn, until the first mishap. */
  async *call(
    entry: string,
    cases: Case[],
    limits = this.options.limits,
  ): AsyncGenerator<Result<Returned>> {
    const { outputCap } = this.options;
    for (const batch of inBatches(cases)) {
      this.host!.send({ type: 'call', entry, cases: batch, limits, outputCap });
      // The whole batch is read first, so that the caller may stop wherever it likes.
      const results: Result<Returned>[] = [];
      let healthy = true;
      while (healthy && results.length < batch.length) {
        const result = await this.receive<Returned>();
        results.push(result);
        healthy = result.outcome.type === 'returned';
      }
      yield* results;
      if (!healthy) return;
    }
  }

  close(): void {
    this.host?.kill();
  }

  private async receive<Success>(): Promise<Result<Success>> {
    let output = '';
    for (;;) {
      const reply = await this.host!.receive();
      if (reply.type !== 'printed') return { outcome: reply as Success | Mishap, output };
      output += reply.text;
    }
  }
}

/** Batches save round trips. They start small, since most wrong attempts fail at once. */
function* inBatches(cases: Case[]): Generator<Case[]> {
  for (let next = 0; next < cases.length;) {
    const first = next;
    const end = Math.min(cases.length, first + Math.min(first + 1, LARGEST_BATCH));
    for (let weight = 0; next < end && weight < ORDINARY_WEIGHT; next++) {
      weight += weigh(cases[next].graph);
    }
    yield cases.slice(first, next);
  }
}
