import { CLASSIC } from './classic';
import { connectedGraphs } from './exhaustive';
import { FAMILY_NAMES, generateGraph, SHAPE_NAMES } from './generate';
import { type Graph, MAX_NODES, range, weigh } from './graph';
import { Random } from './random';
import { remembered } from './remembered';
import { scramble, shuffleNeighbors } from './scramble';

export interface Group {
  name: string;
  graphs: Iterable<Graph>;
}

const EXHAUSTIVE_UP_TO = 5;

/** Both sides of the sizes at which code breaks: two digits, bit masks, the kata's limit. */
const SHAPE_SIZES = [6, 7, 8, 9, 10, 11, 12, 16, 17, 32, 33, 64, 65, 99, MAX_NODES];

/**
 * Every case that an attempt must pass, in the order in which they are tried. The large ones are
 * made when they are first needed, which for most wrong attempts is never.
 */
export function buildSuite(seed: string, ownGraphs: Graph[] = []): Group[] {
  const random = new Random(seed);
  return [
    { name: 'the classic examples', graphs: CLASSIC },
    { name: `every graph of up to ${EXHAUSTIVE_UP_TO} nodes`, graphs: smallGraphs(random) },
    { name: 'named shapes', graphs: remembered(namedShapes(random)) },
    { name: 'random graphs', graphs: remembered(randomGraphs(seed)) },
    ...(ownGraphs.length > 0 ? [{ name: 'your own graphs', graphs: ownGraphs }] : []),
  ];
}

function smallGraphs(random: Random): Graph[] {
  const sorted = range(1, EXHAUSTIVE_UP_TO).flatMap(connectedGraphs);
  return smallestFirst(sorted.flatMap((graph) => [graph, shuffleNeighbors(graph, random)]));
}

function* namedShapes(random: Random): Generator<Graph> {
  for (const size of SHAPE_SIZES) {
    const shapes = SHAPE_NAMES.map((name) => generateGraph(name, size));
    yield* smallestFirst(shapes.flatMap((graph) => [graph, scramble(graph, random)]));
  }
}

/** Two families at each size, taking turns, and all at small and at round sizes. */
function* randomGraphs(seed: string): Generator<Graph> {
  const thin = FAMILY_NAMES.filter((family) => family !== 'dense');
  for (const size of range(EXHAUSTIVE_UP_TO + 1, MAX_NODES)) {
    const inTurn = [0, 1].map((turn) => thin[(2 * size + turn) % thin.length]);
    const families = size <= 20 || size % 25 === 0 ? FAMILY_NAMES : inTurn;
    for (const family of families) yield generateGraph(family, size, seed);
  }
}

function smallestFirst(graphs: Graph[]): Graph[] {
  return graphs
    .map((graph) => ({ graph, weight: weigh(graph) }))
    .sort((a, b) => a.graph.length - b.graph.length || a.weight - b.weight)
    .map(({ graph }) => graph);
}
