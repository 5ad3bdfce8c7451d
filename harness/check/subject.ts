import type { Case } from '../../cases/case';
import type { Fault } from '../judge/fault';
import { judge } from '../judge/judge';
import { faultInCall, faultInLoad } from '../judge/mishap';
import type { Source } from '../languages/language';
import type { Program } from '../runner/program';
import { isMishap } from '../runner/protocol';
import type { CallOptions, CallResult, Runner } from '../runner/runner';
import type { Terms } from '../runner/terms';

/** One call of an attempt, judged. */
export interface Call extends CallResult {
  testCase: Case;
  /** Its place among the calls to the same loaded file. */
  index: number;
  fault: Fault | undefined;
}

export type FailedCall = Call & { fault: Fault };

/** A file that has been loaded once, and so is valid in its language. */
export interface Attempt {
  source: Source;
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
    const { program, terms } = this.attempt;
    const inOrder = cases[Symbol.iterator]();
    const load = options.goOn ? undefined : await this.runner.load(program);
    if (load && isMishap(load.outcome)) {
      const { outcome, output } = load;
      const testCase: Case = inOrder.next().value;
      yield { outcome, output, testCase, index: 0, fault: faultInLoad(outcome, terms) };
      return;
    }
    let index = 0;
    for await (const { outcome, output } of this.runner.call(this.entry, cases, options)) {
      const testCase: Case = inOrder.next().value;
      yield { outcome, output, testCase, index: index++, fault: this.faultIn(outcome, testCase) };
    }
  }

  async firstFailure(
    cases: Iterable<Case>,
    options: Options = {},
  ): Promise<FailedCall | undefined> {
    for await (const call of this.calls(cases, { ...options, brief: true })) {
      if (call.fault) return call as FailedCall;
    }
    return undefined;
  }

  faultIn(outcome: Call['outcome'], testCase: Case): Fault | undefined {
    const { terms } = this.attempt;
    if (isMishap(outcome)) return faultInCall(outcome, testCase.graph, terms);
    return outcome.type === 'returned' ? judge(testCase, outcome.observation, terms) : undefined;
  }
}
