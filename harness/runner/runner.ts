import type { Case } from '../../cases/case';
import { weigh } from '../../cases/graph';
import { bundle } from '../home';
import type { Program } from '../languages/javascript/program';
import { type Limits, ORDINARY_WEIGHT } from './limits';
import type { Cleared, Loaded, Mishap, Printed, Request, Returned, Threw } from './protocol';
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

/** Runs attempts, one at a time, in a child process, and starts another whenever that one dies. */
export class Runner {
  private host: Subprocess<Request, Printed | Loaded | Returned | Threw | Cleared>;

  constructor(readonly options: RunnerOptions) {
    this.host = this.start();
  }

  /** Loads a program into a new realm, so that nothing is left of earlier calls. */
  load(program: Program): Promise<Result<Loaded>> {
    const { limits, outputCap } = this.options;
    if (!this.host.alive) this.host = this.start();
    this.host.send({ type: 'load', program, limits, outputCap });
    return this.receive();
  }

  /** Calls the loaded program on each case in turn, until the first mishap. */
  async *call(
    entry: string,
    cases: Case[],
    limits = this.options.limits,
  ): AsyncGenerator<Result<Returned>> {
    const batches = inBatches(cases);
    let pending = this.callBatch(entry, batches, limits);
    try {
      for (let results = await pending; results.length > 0; results = await pending) {
        // The runner works on the next batch while the caller looks at this one.
        const healthy = results.at(-1)!.outcome.type === 'returned';
        pending = healthy ? this.callBatch(entry, batches, limits) : Promise.resolve([]);
        yield* results;
      }
    } finally {
      await pending;
    }
  }

  /** Makes ready for another attempt. The process stays only if this one has left no trace in it. */
  async clear(): Promise<void> {
    if (!this.host.alive) return;
    this.host.send({ type: 'clear' });
    if ((await this.host.receive()).type !== 'cleared') this.host.kill();
  }

  close(): void {
    this.host.kill();
  }

  private start(): Runner['host'] {
    const { limits, inspectPort } = this.options;
    return new Subprocess({ script: bundle('host'), memoryLimit: limits.memory, inspectPort });
  }

  private async callBatch(
    entry: string,
    batches: Iterator<Case[], void>,
    limits: Limits,
  ): Promise<Result<Returned>[]> {
    const cases = batches.next().value;
    if (!cases) return [];
    this.host.send({ type: 'call', entry, cases, limits, outputCap: this.options.outputCap });
    const results: Result<Returned>[] = [];
    do results.push(await this.receive());
    while (results.length < cases.length && results.at(-1)!.outcome.type === 'returned');
    return results;
  }

  private async receive<Success>(): Promise<Result<Success>> {
    let output = '';
    for (;;) {
      const reply = await this.host.receive();
      if (reply.type !== 'printed') return { outcome: reply as Success | Mishap, output };
      output += reply.text;
    }
  }
}

/** Batches save round trips. They start small, since most wrong attempts fail at once. */
function* inBatches(cases: Case[]): Generator<Case[], void> {
  for (let next = 0; next < cases.length;) {
    const first = next;
    const end = Math.min(cases.length, first + Math.min(first + 1, LARGEST_BATCH));
    for (let weight = 0; next < end && weight < ORDINARY_WEIGHT; next++) {
      weight += weigh(cases[next].graph);
    }
    yield cases.slice(first, next);
  }
}
