import { CLASSIC } from './classic';
import { connectedGraphs } from './exhaustive';
import { FAMILY_NAMES, generateGraph, SHAPE_NAMES } from './generate';
import { type Graph, MAX_NODES, range, weigh } from './graph';
import { Random } from './random';
import { scramble, shuffleNeighbors } from './scramble';

export interface Group {
  name: string;
  graphs: Graph[];
}

const EXHAUSTIVE_UP_TO = 5;

/** Both sides of the sizes at which code breaks: two digits, bit masks, the kata's limit. */
const SHAPE_SIZES = [6, 7, 8, 9, 10, 11, 12, 16, 17, 32, 33, 64, 65, 99, MAX_NODES];

/** Every case that an attempt must pass, in the order in which they are tried. */
export function buildSuite(seed: string, ownGraphs: Graph[] = []): Group[] {
  const random = new Random(seed);
  const groups = [
    { name: 'the classic examples', graphs: CLASSIC },
    { name: `every graph of up to ${EXHAUSTIVE_UP_TO} nodes`, graphs: smallGraphs(random) },
    { name: 'named shapes', graphs: namedShapes(random) },
    { name: 'random graphs', graphs: randomGraphs(seed) },
    { name: 'your own graphs', graphs: ownGraphs },
  ];
  return groups.filter(({ graphs }) => graphs.length > 0);
}

function smallGraphs(random: Random): Graph[] {
  const sorted = range(1, EXHAUSTIVE_UP_TO).flatMap(connectedGraphs);
  return smallestFirst(sorted.flatMap((graph) => [graph, shuffleNeighbors(graph, random)]));
}

function namedShapes(random: Random): Graph[] {
  const shapes = SHAPE_SIZES.flatMap((size) =>
    SHAPE_NAMES.map((name) => generateGraph(name, size)),
  );
  return smallestFirst(shapes.flatMap((graph) => [graph, scramble(graph, random)]));
}

/** Two families at each size, taking turns, and all at small and at round sizes. */
function randomGraphs(seed: string): Graph[] {
  const thin = FAMILY_NAMES.filter((family) => family !== 'dense');
  return range(EXHAUSTIVE_UP_TO + 1, MAX_NODES).flatMap((size) => {
    const inTurn = [0, 1].map((turn) => thin[(2 * size + turn) % thin.length]);
    const families = size <= 20 || size % 25 === 0 ? FAMILY_NAMES : inTurn;
    return families.map((family) => generateGraph(family, size, seed));
  });
}

function smallestFirst(graphs: Graph[]): Graph[] {
  return graphs
    .map((graph) => ({ graph, weight: weigh(graph) }))
    .sort((a, b) => a.graph.length - b.graph.length || a.weight - b.weight)
    .map(({ graph }) => graph);
}
