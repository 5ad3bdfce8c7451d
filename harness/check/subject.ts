import type { Case } from '../../cases/case';
import type { Fault } from '../judge/fault';
import { judge } from '../judge/judge';
import { faultInCall, faultInLoad } from '../judge/mishap';
import type { Draft } from '../languages/front-end/draft';
import { type Source, Unavailable } from '../languages/language';
import type { Program } from '../runner/program';
import { isMishap } from '../runner/protocol';
import type { Answer, CallOptions, Runner } from '../runner/runner';
import type { Terms } from '../runner/terms';

/** One call of an attempt, judged. */
export interface Call extends Answer {
  /** Its place among the calls to the same loaded file. */
  index: number;
  fault: Fault | undefined;
}

export type FailedCall = Call & { fault: Fault };

/** A file that has been loaded once, and so is valid in its language. */
export interface Attempt {
  source: Source;
  /** The source as it was built, for building it again with probes. */
  draft: Draft;
  program: Program;
  terms: Terms;
}

interface Options extends CallOptions {
  /** Go on in the file as the last calls left it, which must all have passed. */
  goOn?: boolean;
}

/** One entry point of an attempt, in its runner. */
export class Subject {
  constructor(
    readonly runner: Runner,
    readonly attempt: Attempt,
    readonly entry: string,
  ) {}

  /** Loads the file afresh and judges case after case, until a call does not return. */
  async *calls(cases: Iterable<Case>, options: Options = {}): AsyncGenerator<Call> {
    for await (const calls of this.callsInBatches(cases, options)) yield* calls;
  }

  async firstFailure(
    cases: Iterable<Case>,
    options: Options = {},
  ): Promise<FailedCall | undefined> {
    for await (const calls of this.callsInBatches(cases, { ...options, brief: true })) {
      for (const call of calls) if (call.fault) return call as FailedCall;
    }
    return undefined;
  }

  faultIn(outcome: Call['outcome'], testCase: Case): Fault | undefined {
    const { terms } = this.attempt;
    if (outcome.type === 'threw' && outcome.unavailable) throw new Unavailable(outcome.unavailable);
    if (isMishap(outcome)) return faultInCall(outcome, testCase.graph, terms);
    return outcome.type === 'returned' ? judge(testCase, outcome.observation, terms) : undefined;
  }

  /** An await costs more than a small case, so there is one for each batch and not for each call. */
  private async *callsInBatches(
    cases: Iterable<Case>,
    options: Options,
  ): AsyncGenerator<Iterable<Call>> {
    const { program, terms } = this.attempt;
    const load = options.goOn ? undefined : await this.runner.load(program);
    if (load && isMishap(load.outcome)) {
      const { outcome, output } = load;
      const [testCase] = cases;
      return yield [{ outcome, output, testCase, index: 0, fault: faultInLoad(outcome, terms) }];
    }
    let index = 0;
    for await (const answers of this.runner.callInBatches(this.entry, cases, options)) {
      yield this.judged(answers, index);
      index += answers.length;
    }
  }

  /** Judges each answer only when it is asked for, since most callers stop at the first fault. */
  private *judged(answers: Answer[], index: number): Generator<Call> {
    for (const { outcome, output, testCase } of answers) {
      yield { outcome, output, testCase, index: index++, fault: this.faultIn(outcome, testCase) };
    }
  }
}
