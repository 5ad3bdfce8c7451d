import type { Graph } from '../../cases/graph';
import { asStateLeak, copyIn, type Failure, failureInCall, type Replay } from './failure';
import type { Picture } from '../judge/picture';
import type { Call, FailedCall, Subject } from './subject';

/** One of the user's graphs through one entry point. */
export interface Run {
  entry: string | null;
  input: Graph;
  copy: Picture | null;
  output: string;
  failure: Failure | null;
  /** The call step by step, if that was asked for and can be had. */
  replay?: Replay;
}

export interface RunOptions {
  /** Whether each run should come with its replay. */
  trace?: boolean;
}

/** Runs the graphs in turn in one loaded file, which is loaded afresh after each failure. */
export async function runGraphs(subject: Subject, graphs: Graph[]): Promise<Run[]> {
  const runs: Run[] = [];
  while (runs.length < graphs.length) {
    const rest = graphs.slice(runs.length);
    for await (const call of subject.calls(rest.map((graph) => ({ graph })))) {
      const { testCase, output } = call;
      const failure = await classify(subject, call, rest);
      const copy = copyIn(call, subject.attempt.terms);
      runs.push({ entry: subject.entry, input: testCase.graph, copy, output, failure });
      if (failure) break;
    }
  }
  return runs;
}

async function classify(subject: Subject, call: Call, graphs: Graph[]): Promise<Failure | null> {
  if (!call.fault) return null;
  const { terms } = subject.attempt;
  const failure = failureInCall(call as FailedCall, terms);
  const leaked = call.index > 0 && failure.graph && !(await subject.firstFailure([call.testCase]));
  return leaked ? asStateLeak(failure, graphs.slice(0, call.index), terms) : failure;
}
