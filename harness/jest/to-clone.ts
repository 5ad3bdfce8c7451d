import type { MatcherContext, MatcherFunction } from 'expect';
import type { Graph } from '../../cases/graph';
import { findFlaw } from '../../cases/legality';
import { type Failure, failureOf } from '../check/failure';
import { bundle } from '../home';
import { judge } from '../judge/judge';
import { faultInCall } from '../judge/mishap';
import { picture } from '../judge/picture';
import { describe } from '../languages/javascript/host/describe';
import { perform } from '../languages/javascript/host/perform';
import { describeThrown } from '../languages/javascript/host/thrown';
import { OUR_MATERIALS } from '../languages/javascript/linked';
import type { Node } from '../languages/javascript/node';
import { TERMS } from '../languages/javascript/terms';
import { detailLines, hintLines, label } from '../report/failure-text';
import { adjacencyLines } from '../report/graph-text';
import type { Observation } from '../runner/observation';
import { joinBlocks, paragraph } from '../text/layout';
import { printable } from '../text/printable';

type Clone = (node: Node | null) => unknown;

const MOST_FRAMES = 3;

/** The `toClone` matcher, for inputs that are made of `NodeClass`. Misuse fails, even after `.not`. */
export function toCloneWith(NodeClass: typeof Node): MatcherFunction<[graph: unknown]> {
  return function toClone(this: MatcherContext, received, expected) {
    const { isNot, promise, utils } = this;
    const heading = utils.matcherHint('toClone', 'function', 'graph', { isNot, promise });
    const misuse = misuseOfFunction(received) ?? misuseOfGraph(expected);
    if (misuse) return { pass: !!isNot, message: () => `${heading}\n\n${printable(misuse)}` };
    const graph = expected as Graph;
    const failure = failureIn(received as Clone, graph, NodeClass);
    const blocks = (): string[][] =>
      failure
        ? [
            [`${failure.kind}: ${printable(failure.message)}`],
            detailLines(failure),
            [...hintLines(failure), ...beyondTheKata(graph)],
            failure.frames ?? [],
          ]
        : [['It made a right copy.'], adjacencyLines(label('input'), graph)];
    return { pass: !failure, message: () => joinBlocks([[heading], ...blocks()]) };
  };
}

function misuseOfFunction(received: unknown): string | undefined {
  if (typeof received === 'function') {
    if (!/^class\b/.test(Function.prototype.toString.call(received))) return undefined;
    const call = `new ${received.name || 'Solution'}().cloneGraph(node)`;
    return `toClone needs a function, and received a class. Write expect((node) => ${call}).`;
  }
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

/** A right answer to the kata may fail on a graph that the kata does not allow. */
function beyondTheKata(graph: Graph): string[] {
  const flaw = findFlaw(graph);
  return flaw ? paragraph('  Note: ', `this input is beyond the kata's rules: ${flaw.cause}.`) : [];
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

/** The frames above the matcher's own, each once, but for those of the node class. */
function framesOf(thrown: unknown): string[] {
  const frames: string[] = String(Object(thrown).stack).match(/^ +at .*/gm) ?? [];
  const ours = frames.findIndex((frame) => frame.includes(__filename));
  return [...new Set(ours < 0 ? frames : frames.slice(0, ours))]
    .filter((frame) => !frame.includes(bundle('index')))
    .slice(0, MOST_FRAMES);
}
