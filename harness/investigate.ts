import type { Graph } from '../cases/graph';
import { asStateLeak, type Failure, failureInCall } from './failure';
import type { FailureKind } from './judge/fault';
import type { Limits } from './runner/limits';
import { GRAPH_MOVES } from './shrink/graph-moves';
import { SEQUENCE_MOVES } from './shrink/sequence-moves';
import { type Move, shrink } from './shrink/shrink';
import type { FailedCall, Subject } from './subject';

/** Each try at one of these costs a process, and its verdict is due within five seconds. */
const DEADLY: FailureKind[] = ['timeout', 'out-of-memory', 'crashed'];
const BUDGET_MS = { deadly: 1500, other: 10_000 };

/** While shrinking a timeout, a call counts as endless after this share of the limit. */
const SHORT_FUSE = 0.2;

/** Finds the smallest input, or the shortest sequence of them, that shows what the last call did. */
export async function investigate(
  subject: Subject,
  calls: Graph[],
  found: FailedCall,
): Promise<Failure> {
  const original = failureInCall(found.fault, found);
  if (original.graph === null) return original;
  const inquiry = new Inquiry(subject, found.fault.kind);

  const alone = await inquiry.replay([original.graph]);
  if (alone) return inquiry.shrinkGraph(alone, found);

  const again = calls.length > 1 ? await inquiry.replay(calls) : undefined;
  if (again) return inquiry.shrinkSequence(calls, again, found);

  const message = `${original.message} The same calls passed on a second try, so chance or timing plays a part.`;
  return { ...original, message };
}

class Inquiry {
  private readonly deadline: number;
  private readonly limits: Limits;

  constructor(
    private readonly subject: Subject,
    kind: FailureKind,
  ) {
    const { limits } = subject.runner.options;
    this.deadline =
      performance.now() + (DEADLY.includes(kind) ? BUDGET_MS.deadly : BUDGET_MS.other);
    this.limits = kind === 'timeout' ? { ...limits, time: limits.time * SHORT_FUSE } : limits;
  }

  /** The last of these calls, if that one fails and the others pass, in a freshly loaded file. */
  async replay(calls: Graph[], limits = this.limits): Promise<FailedCall | undefined> {
    const failed = await this.subject.firstFailure(
      calls.map((graph) => ({ graph })),
      limits,
    );
    return failed?.index === calls.length - 1 ? failed : undefined;
  }

  async shrinkGraph(alone: FailedCall, found: FailedCall): Promise<Failure> {
    const { kind } = alone.fault;
    const { failure } = await this.minimize(
      alone.testCase.graph,
      GRAPH_MOVES,
      alone,
      found,
      async (graph, limits) => {
        const call = await this.replay([graph], limits);
        return call?.fault.kind === kind ? call : undefined;
      },
    );
    return failure;
  }

  async shrinkSequence(calls: Graph[], again: FailedCall, found: FailedCall): Promise<Failure> {
    const { value, failure } = await this.minimize(
      calls,
      SEQUENCE_MOVES,
      again,
      found,
      async (fewer, limits) => {
        const call = await this.replay(fewer, limits);
        return call && !(await this.replay(fewer.slice(-1), limits)) ? call : undefined;
      },
    );
    return asStateLeak(failure, value.slice(0, -1));
  }

  private async minimize<T>(
    start: T,
    moves: Move<T>[],
    replayed: FailedCall,
    found: FailedCall,
    probe: (value: T, limits?: Limits) => Promise<FailedCall | undefined>,
  ): Promise<{ value: T; failure: Failure }> {
    let latest = replayed;
    const stillFails = async (candidate: T): Promise<boolean> => {
      const call = await probe(candidate);
      latest = call ?? latest;
      return call !== undefined;
    };
    const hasTime = (): boolean => performance.now() < this.deadline;
    const { value, minimal } = await shrink(start, moves, stillFails, hasTime);

    // What the short fuse cut off is a timeout only if it also outlasts the real limit.
    const cutShort = found.fault.kind === 'timeout' && latest.fault.kind === 'timeout';
    const confirm = (): Promise<FailedCall | undefined> =>
      probe(value, this.subject.runner.options.limits);
    const call = !cutShort ? latest : value === start ? found : await confirm();
    const failure = failureInCall((call ?? found).fault, call ?? found);
    return { value: call ? value : start, failure: { ...failure, unfinished: !minimal || !call } };
  }
}
