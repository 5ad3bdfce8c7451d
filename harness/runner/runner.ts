import { isDeepStrictEqual } from 'node:util';
import type { Case } from '../../cases/case';
import { type Batch, inBatches } from './batches';
import { HostProcess, type Line, type Result } from './host-process';
import { retryOnLargeStack } from './large-stack';
import { type Limits, limitsFor } from './limits';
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

export interface Answer extends CallResult {
  testCase: Case;
}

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
    if (!this.host || !(await this.clearFor(program, this.host))) {
      this.close();
      this.host = new HostProcess(program, outputCap);
    }
    this.host.adopt(program);
    const result = await this.ask<Loaded | Rejected>({
      type: 'load',
      code: program.code,
      outputCap,
    });
    return (this.untouched = result);
  }

  /** Calls the loaded program on each case in turn, until the first mishap. */
  async *call(entry: string, cases: Iterable<Case>, options?: CallOptions): AsyncGenerator<Answer> {
    for await (const answers of this.callInBatches(entry, cases, options)) yield* answers;
  }

  /** The same as `call`, with many answers at a time. */
  async *callInBatches(
    entry: string,
    cases: Iterable<Case>,
    options: CallOptions = {},
  ): AsyncGenerator<Answer[]> {
    let answered = 0;
    for await (const answers of this.sendBatches(entry, cases, options)) {
      const { testCase, outcome } = answers.at(-1)!;
      const retry = retryOnLargeStack(this.host!.program, testCase.graph, outcome);
      if (retry) {
        yield answers.slice(0, -1);
        const loaded = await this.load(retry);
        if (loaded.outcome.type !== 'loaded') return yield answers.slice(-1);
        // The earlier calls are made again, for the state that they leave.
        return yield* without(
          answered + answers.length - 1,
          this.sendBatches(entry, cases, options),
        );
      }
      answered += answers.length;
      yield answers;
    }
  }

  /** Puts a request with one answer to the loaded program's host. */
  async ask<Outcome extends Success>(
    request: Request,
    limits = this.options.limits,
  ): Promise<Result<Outcome>> {
    const [result] = await this.send([JSON.stringify(request)], [limits]);
    return result as Result<Outcome>;
  }

  /** Ends the process. The next load starts another. */
  close(): void {
    this.host?.kill();
  }

  /** While the host works on one batch, the caller looks at the last and the next is made. */
  private async *sendBatches(
    entry: string,
    cases: Iterable<Case>,
    { limits = this.options.limits, brief = false }: CallOptions,
  ): AsyncGenerator<Answer[]> {
    const head = `${JSON.stringify({ type: 'call', entry, brief }).slice(0, -1)},"cases":`;
    const callOn = async (batch: Batch): Promise<Answer[]> => {
      const each = batch.weights.map((weight) => limitsFor(weight, limits));
      const results = (await this.send([head, batch.json, '}'], each)) as CallResult[];
      return results.map(({ outcome, output }, at) => ({
        outcome,
        output,
        testCase: batch.cases[at],
      }));
    };
    let pending: Promise<Answer[]> | undefined;
    try {
      for (const batch of inBatches(cases)) {
        const answers = await pending;
        if (answers && isMishap(answers.at(-1)!.outcome)) break;
        pending = callOn(batch);
        if (answers) yield answers;
      }
      if (pending) yield await pending;
    } finally {
      await pending;
    }
  }

  private send(line: Line, limits: Limits[]): Promise<Result<Success>[]> {
    this.untouched = undefined;
    return this.host!.ask(line, limits);
  }

  /** A process goes on only if its host can vouch that the last load has left no trace in it. */
  private async clearFor(program: Program, host: HostProcess): Promise<boolean> {
    if (!host.alive || !isDeepStrictEqual(host.program.launch, program.launch)) return false;
    if (host.program.code === NO_CODE) return true;
    const next = host.program === program ? 'same' : 'other';
    return (await this.ask({ type: 'clear', next })).outcome.type === 'ready';
  }
}

/** Leaves out the first so many answers, but never a mishap, which is the last. */
async function* without(count: number, batches: AsyncIterable<Answer[]>): AsyncGenerator<Answer[]> {
  let index = 0;
  for await (const answers of batches) {
    yield answers.filter(({ outcome }) => index++ >= count || isMishap(outcome));
  }
}
