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
  return smallestFirst(sorted.flatMap((graph) => [graph, unsorted(graph, random)]));
}

/** A shuffle may change nothing, so a list that is still sorted from end to end is reversed. */
function unsorted(graph: Graph, random: Random): Graph {
  const shuffled = shuffleNeighbors(graph, random);
  const unchanged = shuffled.every((row, index) => String(row) === String(graph[index]));
  return unchanged ? graph.map((row) => row.toReversed()) : shuffled;
}

function namedShapes(random: Random): Graph[] {
  const shapes = SHAPE_SIZES.flatMap((size) =>
    SHAPE_NAMES.map((name) => generateGraph(name, size)),
  );
  return smallestFirst(shapes.flatMap((graph) => [graph, scramble(graph, random)]));
}

/** Three families at each size, taking turns, and all of them at the limit. */
function randomGraphs(seed: string): Graph[] {
  return range(EXHAUSTIVE_UP_TO + 1, MAX_NODES).flatMap((size) => {
    const inTurn = range(0, 2).map((turn) => FAMILY_NAMES[(3 * size + turn) % FAMILY_NAMES.length]);
    const families = size === MAX_NODES ? FAMILY_NAMES : inTurn;
    return families.map((family) => generateGraph(family, size, seed));
  });
}

function smallestFirst(graphs: Graph[]): Graph[] {
  return graphs.sort((a, b) => a.length - b.length || weigh(a) - weigh(b));
}
