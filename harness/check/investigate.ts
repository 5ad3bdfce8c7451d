import type { Graph } from '../../cases/graph';
import { explain } from './explain/explain';
import { asStateLeak, DEADLY, type Failure, failureInCall } from './failure';
import type { Limits } from '../runner/limits';
import { GRAPH_MOVES } from './shrink/graph-moves';
import { SEQUENCE_MOVES } from './shrink/sequence-moves';
import { type Move, shrink } from './shrink/shrink';
import type { FailedCall, Subject } from './subject';

/** Each try at a deadly failure costs a process, and its verdict is due within five seconds. */
const BUDGET_MS = { deadly: 1400, other: 10_000, least: 300 };

/** While shrinking a timeout, a call counts as endless after this share of the limit. */
const SHORT_FUSE = 0.15;

/** Runs a candidate in a freshly loaded file, and gives its last call if that shows the failure. */
type Probe<T> = (candidate: T, limits: Limits) => Promise<FailedCall | undefined>;

const USUAL_SIZE = 5;

const ONE_EDGE: Graph = [[2], [1]];

/** Shows what the last of some calls did wrong: on the smallest input, and at its line. */
export async function investigate(
  subject: Subject,
  calls: Graph[],
  found: FailedCall,
): Promise<Failure> {
  const smallest = await whereItTells(subject, await reduce(subject, calls, found));
  return explain(subject, await withFairHint(subject, smallest));
}

/** On one node a shallow copy shows only as a shared list, and a new list alone would not mend it. */
async function whereItTells(subject: Subject, failure: Failure): Promise<Failure> {
  if (failure.kind !== 'shared-list' || failure.graph?.length !== 1) return failure;
  const call = await subject.firstFailure([{ graph: ONE_EDGE }]);
  return call?.fault.kind === 'shared-node' ? failureInCall(call, subject.attempt.terms) : failure;
}

/** The empty graph comes first, so an error that every graph brings shows there, but is not about it. */
async function withFairHint(subject: Subject, failure: Failure): Promise<Failure> {
  if (failure.kind !== 'threw' || failure.graph?.length !== 0) return failure;
  const call = await subject.firstFailure([{ graph: ONE_EDGE }]);
  return call?.fault.message === failure.message ? { ...failure, hint: call.fault.hint } : failure;
}

/** Says so if shrinking found no failure of any kind on the sizes at which most bugs show. */
function withSize(failure: Failure, nodes: number): Failure {
  if (nodes <= USUAL_SIZE) return failure;
  const smaller =
    nodes === 100 ? 'smaller one that was tried, with no node 100,' : 'smaller one that was tried';
  const size = `This graph has ${nodes} nodes, and every ${smaller} passed.`;
  return { ...failure, message: `${failure.message} ${size}` };
}

/** Finds the smallest input, or the shortest sequence of them, that shows what the last call did. */
async function reduce(subject: Subject, calls: Graph[], found: FailedCall): Promise<Failure> {
  const { terms } = subject.attempt;
  const original = failureInCall(found, terms);
  if (original.graph === null) return original;
  const began = performance.now();
  const { limits } = subject.runner.options;
  const hasty =
    found.fault.kind === 'timeout' ? { ...limits, time: limits.time * SHORT_FUSE } : limits;

  let fewestFailing = original.graph.length;
  const replay: Probe<Graph[]> = async (graphs, within) => {
    const failed = await subject.firstFailure(
      graphs.map((graph) => ({ graph })),
      { limits: within },
    );
    fewestFailing = Math.min(fewestFailing, failed?.testCase.graph.length ?? Infinity);
    return failed?.index === graphs.length - 1 ? failed : undefined;
  };

  async function minimize<T>(
    start: T,
    first: FailedCall,
    moves: Move<T>[],
    probe: Probe<T>,
  ): Promise<[T, Failure]> {
    const budget = DEADLY.includes(first.fault.kind) ? BUDGET_MS.deadly : BUDGET_MS.other;
    const deadline = Math.max(began + budget, performance.now() + BUDGET_MS.least);
    let latest: FailedCall | undefined = first;
    const stillFails = async (candidate: T): Promise<boolean> => {
      const call = await probe(candidate, hasty);
      latest = call ?? latest;
      return call !== undefined;
    };
    const { value, minimal } = await shrink(
      start,
      moves,
      stillFails,
      () => performance.now() < deadline,
    );
    // What the short fuse cut off is a timeout only if it outlasts the real limit too.
    if (hasty !== limits) latest = value === start ? found : await probe(value, limits);
    if (!latest) return [start, { ...original, unfinished: true }];
    return [value, { ...failureInCall(latest, terms), unfinished: !minimal }];
  }

  const alone = await replay([original.graph], hasty);
  if (alone) {
    const [, failure] = await minimize(
      original.graph,
      alone,
      GRAPH_MOVES,
      async (graph, within) => {
        const call = await replay([graph], within);
        return call?.fault.kind === alone.fault.kind ? call : undefined;
      },
    );
    return failure.graph?.length === fewestFailing ? withSize(failure, fewestFailing) : failure;
  }

  if (original.kind === 'out-of-memory') {
    // It would not run out at the very same call again.
    const message = `${original.message} That piled up over ${calls.length} calls.`;
    return {
      ...original,
      graph: null,
      message,
      hint: 'let go of what a call has made when it returns.',
    };
  }

  const again = calls.length > 1 && (await replay(calls, limits));
  if (again) {
    const [shortest, failure] = await minimize(
      calls,
      again,
      SEQUENCE_MOVES,
      async (fewer, within) => {
        const call = await replay(fewer, within);
        return call && !(await replay(fewer.slice(-1), within)) ? call : undefined;
      },
    );
    return asStateLeak(failure, shortest.slice(0, -1), terms);
  }

  const message = `${original.message} The same calls passed on a second try, so chance or timing plays a part.`;
  return { ...original, message };
}
