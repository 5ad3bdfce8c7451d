import type { MatcherContext, MatcherFunction } from 'expect';
import type { Graph } from '../../cases/graph';
import { findFlaw } from '../../cases/legality';
import { type Failure, failureOf } from '../check/failure';
import { judge } from '../judge/judge';
import { faultInCall } from '../judge/mishap';
import { picture } from '../judge/picture';
import { describe } from '../languages/javascript/host/describe';
import { perform } from '../languages/javascript/host/perform';
import { describeThrown } from '../languages/javascript/host/thrown';
import { OUR_MATERIALS } from '../languages/javascript/linked';
import type { Node } from '../languages/javascript/node';
import { TERMS } from '../languages/javascript/terms';
import { detailLines, label } from '../report/failure-text';
import { adjacencyLines } from '../report/graph-text';
import type { Observation } from '../runner/observation';
import { joinBlocks } from '../text/layout';
import { printable } from '../text/printable';

type Clone = (node: Node | null) => unknown;

const MOST_FRAMES = 3;

/** The `toClone` matcher, for inputs that are made of `NodeClass`. Misuse throws, even after `.not`. */
export function toCloneWith(NodeClass: typeof Node): MatcherFunction<[graph: unknown]> {
  return function toClone(this: MatcherContext, received, expected) {
    const { isNot, promise, utils } = this;
    const heading = utils.matcherHint('toClone', 'function', 'graph', { isNot, promise });
    const misuse = misuseOfFunction(received) ?? misuseOfGraph(expected);
    if (misuse) {
      const error = new TypeError(`${heading}\n\n${printable(misuse)}`);
      Error.captureStackTrace(error, toClone);
      throw error;
    }
    const graph = expected as Graph;
    const failure = failureIn(received as Clone, graph, NodeClass);
    const blocks = (): string[][] =>
      failure
        ? [
            [`${failure.kind}: ${printable(failure.message)}`],
            detailLines(failure),
            [`  Hint: ${failure.hint}`],
            failure.frames ?? [],
          ]
        : [['It made a right copy.'], adjacencyLines(label('input'), graph)];
    return { pass: !failure, message: () => joinBlocks([[heading], ...blocks()]) };
  };
}

function misuseOfFunction(received: unknown): string | undefined {
  if (typeof received === 'function') return undefined;
  const advice =
    received === undefined
      ? 'See that the attempt exports a function of that name.'
      : 'Write expect(cloneGraph), without calling it.';
  return `toClone needs a function, and received ${describe(received)}. ${advice}`;
}

function misuseOfGraph(graph: unknown): string | undefined {
  const advice = 'Give an adjacency list such as [[2], [1]], or [] for the empty graph.';
  if (!Array.isArray(graph)) return `Cannot use this graph: it is ${describe(graph)}. ${advice}`;
  const badRow = graph.findIndex(
    (row) => !Array.isArray(row) || [...row].some((item) => typeof item !== 'number'),
  );
  if (badRow >= 0) {
    return `Cannot use this graph: the row for node ${badRow + 1} is not a list of numbers. ${advice}`;
  }
  const flaw = findFlaw(graph, true);
  return flaw && `Cannot use this graph: ${flaw.cause}.`;
}

/** `frames` are the stack of what the function threw, from which Jest shows the attempt's line. */
function failureIn(
  clone: Clone,
  graph: Graph,
  NodeClass: typeof Node,
): (Failure & { frames?: string[] }) | undefined {
  const entry = { name: clone.name, exported: true, length: 1, open: () => clone };
  let seen: Observation;
  try {
    seen = perform(entry, { graph }, { ...OUR_MATERIALS, Node: NodeClass });
  } catch (thrown) {
    const fault = faultInCall(describeThrown(thrown, {}), graph, TERMS);
    return { ...failureOf(fault, { graph }), frames: framesOf(thrown) };
  }
  const fault = judge({ graph }, seen, TERMS);
  return fault && failureOf(fault, { graph, copy: picture(graph, seen, TERMS) });
}

/** The frames above the matcher's own, each once. */
function framesOf(thrown: unknown): string[] {
  const frames: string[] = String(Object(thrown).stack).match(/^ +at .*/gm) ?? [];
  const ours = frames.findIndex((frame) => frame.includes(__filename));
  return [...new Set(ours < 0 ? frames : frames.slice(0, ours))].slice(0, MOST_FRAMES);
}
