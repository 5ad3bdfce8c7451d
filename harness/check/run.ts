import type { Graph } from '../../cases/graph';
import { explain, replayOf } from './explain/explain';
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
  /** The call step by step, if that was asked for. Null if it cannot be had. */
  replay?: Replay | null;
  /** A clause on why it cannot. */
  untraced?: string;
}

export interface RunOptions {
  /** Whether each run should come with its replay. */
  trace?: boolean;
}

/** Runs the graphs in turn in one loaded file, which is loaded afresh after each failure. */
export async function runGraphs(
  subject: Subject,
  graphs: Graph[],
  { trace = false }: RunOptions = {},
): Promise<Run[]> {
  const runs: Run[] = [];
  while (runs.length < graphs.length) {
    const rest = graphs.slice(runs.length);
    for await (const call of subject.calls(rest.map((graph) => ({ graph })))) {
      const { testCase, output } = call;
      const found = await classify(subject, call, rest);
      const earlier = rest.slice(0, call.index);
      const failure = found && (await explain(subject, found));
      const steps =
        trace && !failure ? await replayOf(subject, earlier, testCase.graph) : undefined;
      const { replay, untraced } =
        failure ??
        (typeof steps === 'string' ? { replay: null, untraced: steps } : { replay: steps });
      const copy = copyIn(call, subject.attempt.terms);
      const run = { entry: subject.entry, input: testCase.graph, copy, output, failure };
      runs.push(trace ? { ...run, replay, untraced } : run);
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
