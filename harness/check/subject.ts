import type { Case } from '../../cases/case';
import type { Fault } from '../judge/fault';
import { judge } from '../judge/judge';
import { faultInCall, faultInLoad } from '../judge/mishap';
import type { Program } from '../languages/javascript/program';
import type { Limits } from '../runner/limits';
import type { Returned } from '../runner/protocol';
import type { Result, Runner } from '../runner/runner';

/** One call of an attempt, judged. */
export interface Call extends Result<Returned> {
  testCase: Case;
  /** Its place among the calls to the same loaded file. */
  index: number;
  fault: Fault | undefined;
}

export type FailedCall = Call & { fault: Fault };

/** One entry point of an attempt, in its runner. */
export class Subject {
  constructor(
    readonly runner: Runner,
    private readonly program: Program,
    readonly entry: string,
  ) {}

  /** Loads the file afresh and judges case after case, until a call does not return. */
  async *calls(cases: Case[], limits?: Limits): AsyncGenerator<Call> {
    const load = await this.runner.load(this.program);
    if (load.outcome.type !== 'loaded') {
      const { outcome, output } = load;
      yield { outcome, output, testCase: cases[0], index: 0, fault: faultInLoad(outcome) };
      return;
    }
    let index = 0;
    for await (const { outcome, output } of this.runner.call(this.entry, cases, limits)) {
      const testCase = cases[index];
      const fault =
        outcome.type === 'returned'
          ? judge(testCase, outcome.observation)
          : faultInCall(outcome, testCase.graph);
      yield { outcome, output, testCase, index: index++, fault };
    }
  }

  async firstFailure(cases: Case[], limits?: Limits): Promise<FailedCall | undefined> {
    for await (const call of this.calls(cases, limits)) if (call.fault) return call as FailedCall;
    return undefined;
  }
}
