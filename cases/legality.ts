import { countLinks, type Graph, MAX_NODES, range, reachable } from './graph';
import { SIZE_LIMITS, withCommas } from './size-limits';

export interface Flaw {
  /** The node whose list shows it. */
  node: number;
  cause: string;
  /** Whether `--any-graph` would admit a graph with this flaw. */
  admissible: boolean;
}

/** The number by which the user knows a node. It differs where a reader renumbered the nodes. */
type Label = (node: number) => number;
type Check = (graph: Graph, label: Label) => Omit<Flaw, 'admissible'> | undefined;

const tooHeavy: Check = (graph) => {
  const over = (limit: number, what: string): ReturnType<Check> => ({
    node: 1,
    cause: `the graph is over the limit of ${withCommas(limit)} ${what}`,
  });
  if (graph.length > SIZE_LIMITS.nodes) return over(SIZE_LIMITS.nodes, 'nodes');
  if (countLinks(graph) > SIZE_LIMITS.links) return over(SIZE_LIMITS.links / 2, 'edges');
  return undefined;
};

/** Makes a check of every link, from a function that says what is wrong with one. */
function firstBadLink(
  graph: Graph,
  blame: (node: number, next: number) => string | false,
): ReturnType<Check> {
  for (let node = 1; node <= graph.length; node++) {
    for (const next of graph[node - 1]) {
      const cause = blame(node, next);
      if (cause) return { node, cause };
    }
  }
  return undefined;
}

const outOfRange: Check = (graph) =>
  firstBadLink(
    graph,
    (node, next) =>
      (!Number.isInteger(next) || next < 1 || next > graph.length) &&
      `node ${node} lists ${next}, which is out of range: the nodes are 1 to ${graph.length}`,
  );

const tooLarge: Check = ({ length }) => {
  if (length <= MAX_NODES) return undefined;
  const cause = `the graph has ${withCommas(length)} nodes, and the kata allows ${MAX_NODES}`;
  return { node: 1, cause };
};

const selfLoop: Check = (graph, label) =>
  firstBadLink(graph, (node, next) => node === next && `node ${label(node)} lists itself`);

const repeatedEdge: Check = (graph, label) => {
  const lastListedBy = new Int32Array(graph.length + 1);
  return firstBadLink(graph, (node, next) => {
    const again = lastListedBy[next] === node;
    lastListedBy[next] = node;
    return again && `node ${label(node)} lists ${label(next)} twice`;
  });
};

const oneWayEdge: Check = (graph, label) =>
  firstBadLink(
    graph,
    (node, next) =>
      !graph[next - 1].includes(node) &&
      `node ${label(node)} lists ${label(next)}, but ${label(next)} does not list ${label(node)}`,
  );

const disconnected: Check = (graph, label) => {
  const reached = reachable(graph);
  if (reached.length === graph.length) return undefined;
  const found = new Set(reached);
  const [node] = range(1, graph.length).filter((other) => !found.has(other));
  const cause = `the graph is disconnected: node ${label(node)} cannot be reached from node ${label(1)}`;
  return { node, cause };
};

/** The kata's own rules, which `--any-graph` lifts. Size is first: it keeps the others cheap. */
const KATA_RULES = [tooLarge, selfLoop, repeatedEdge, oneWayEdge];

/** Says why a graph is not legal, or nothing if it is. */
export function findFlaw(
  graph: Graph,
  anyGraph = false,
  label: Label = (node) => node,
): Flaw | undefined {
  for (const check of [tooHeavy, outOfRange, ...(anyGraph ? [] : KATA_RULES), disconnected]) {
    const flaw = check(graph, label);
    if (flaw) return { ...flaw, admissible: KATA_RULES.includes(check) };
  }
  return undefined;
}
