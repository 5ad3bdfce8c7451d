import { isDeepStrictEqual } from 'node:util';
import type { Case } from '../../cases/case';
import { weigh } from '../../cases/graph';
import { HostProcess, type Result } from './host-process';
import { type Limits, limitsFor, ORDINARY_WEIGHT } from './limits';
import type { Launch, Program } from './program';
import { isMishap, type Loaded, type Mirrored, type Rejected } from './protocol';
import type { Request, Returned, Success } from './protocol';

export interface RunnerOptions {
  limits: Limits;
  /** How many characters of printed output to keep for each load or call. */
  outputCap: number;
}

export interface CallOptions {
  limits?: Limits;
  /** Whether `mirrored` will do, in place of the observation of a call that is plainly right. */
  brief?: boolean;
}

export type CallResult = Result<Returned | Mirrored>;

const LARGEST_BATCH = 256;

/** What a host that was started early has, until its first load. */
const NO_CODE = Symbol('no code');

/** Runs attempts, one at a time, in a host's process, and starts another whenever one is needed. */
export class Runner {
  private host?: HostProcess;
  /** How the host's program loaded, until anything more is asked of it. */
  private untouched?: Result<Loaded | Rejected>;

  constructor(readonly options: RunnerOptions) {}

  /** Starts a host for a program that is still being prepared, unless one is running. */
  startEarly(launch: Launch): void {
    if (!this.host?.alive)
      this.host = new HostProcess({ launch, code: NO_CODE }, this.options.outputCap);
  }

  /** Loads a program afresh, so that nothing is left of earlier calls. */
  async load(program: Program): Promise<Result<Loaded | Rejected>> {
    const { outputCap } = this.options;
    if (this.untouched && this.host?.alive && this.host.program === program) return this.untouched;
    if (this.host && (await this.clearFor(program, this.host))) this.host.adopt(program);
    else {
      this.close();
      this.host = new HostProcess(program, outputCap);
    }
    const result = await this.ask<Loaded | Rejected>({ type: 'load', code: program.code, outputCap });
    return (this.untouched = result);
  }

  /** Calls the loaded program on each case in turn, until the first mishap. */
  async *call(entry: string, cases: Case[], options: CallOptions = {}): AsyncGenerator<CallResult> {
    const { limits = this.options.limits, brief = false } = options;
    const batches = inBatches(cases);
    const callBatch = async (): Promise<CallResult[]> => {
      const batch = batches.next().value;
      if (!batch) return [];
      const each = batch.map(({ graph }) => limitsFor(weigh(graph), limits));
      return (await this.send({ type: 'call', entry, cases: batch, brief }, each)) as never;
    };
    let pending = callBatch();
    try {
      for (let results = await pending; results.length > 0; results = await pending) {
        // The host works on the next batch while the caller looks at this one.
        pending = isMishap(results.at(-1)!.outcome) ? Promise.resolve([]) : callBatch();
        yield* results;
      }
    } finally {
      await pending;
    }
  }

  /** Puts a request with one answer to the loaded program's host. */
  async ask<Answer extends Success>(
    request: Request,
    limits = this.options.limits,
  ): Promise<Result<Answer>> {
    const [result] = await this.send(request, [limits]);
    return result as Result<Answer>;
  }

  /** Ends the process. The next load starts another. */
  close(): void {
    this.host?.kill();
  }

  private send(request: Request, limits: Limits[]): Promise<Result<Success>[]> {
    this.untouched = undefined;
    return this.host!.ask(request, limits);
  }

  /** A process goes on only if its host can vouch that the last load has left no trace in it. */
  private async clearFor(program: Program, host: HostProcess): Promise<boolean> {
    if (!host.alive || !isDeepStrictEqual(host.program.launch, program.launch)) return false;
    if (host.program.code === NO_CODE) return true;
    const next = host.program === program ? 'same' : 'other';
    return (await this.ask({ type: 'clear', next })).outcome.type === 'ready';
  }
}

/** Batches save round trips. They start small, since most wrong attempts fail at once. */
function* inBatches(cases: Case[]): Generator<Case[], void> {
  for (let next = 0; next < cases.length;) {
    const first = next;
    const end = Math.min(cases.length, first + Math.min(3 * first + 1, LARGEST_BATCH));
    for (let weight = 0; next < end && weight < ORDINARY_WEIGHT; next++) {
      weight += weigh(cases[next].graph);
    }
    yield cases.slice(first, next);
  }
}
