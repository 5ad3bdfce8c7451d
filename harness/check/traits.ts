import type { Case } from '../../cases/case';
import { CLASSIC } from '../../cases/classic';
import { FAMILY_NAMES, generateGraph } from '../../cases/generate';
import { type Graph, MAX_NODES } from '../../cases/graph';
import { Random } from '../../cases/random';
import { shuffleNeighbors } from '../../cases/scramble';
import { withCommas } from '../../cases/size-limits';
import * as vary from '../../cases/variations';

interface Trait {
  /** What it is tried on, to follow "On …". */
  on: string;
  cases(sample: Graph[], random: Random): Case[];
}

const DEEP_PATH = 50_000;

/** Matching nodes whose values repeat takes a search, which is cheap up to this size. */
const MATCHABLE_NODES = 8;

function varied(change: (graph: Graph, random: Random) => Case): Trait['cases'] {
  return (sample, random) => sample.map((graph) => change(graph, random));
}

/** What tells correct solutions apart. An entry here is a column in every report. */
export const TRAITS = {
  deep: {
    on: `a path of ${withCommas(DEEP_PATH)} nodes`,
    cases: () => [{ graph: generateGraph('path', DEEP_PATH) }],
  },
  'any-start': { on: 'a start other than node 1', cases: varied(vary.startingElsewhere) },
  'any-values': { on: 'zero, negative and huge values', cases: varied(vary.withAwkwardValues) },
  'duplicate-values': {
    on: 'nodes that share a value',
    cases: (sample, random) =>
      sample
        .filter(({ length }) => length <= MATCHABLE_NODES)
        .map((graph) => vary.withRepeatedValues(graph, random)),
  },
  'self-loops': { on: 'a node that lists itself', cases: varied(vary.withSelfLoops) },
  'parallel-edges': { on: 'a repeated edge', cases: varied(vary.withParallelEdges) },
  directed: { on: 'one-way edges', cases: varied(vary.withOneWayEdges) },
  'keeps-order': {
    on: 'lists in no special order',
    cases: varied((graph, random) => ({ graph: shuffleNeighbors(graph, random), ordered: true })),
  },
  'read-only': { on: 'a frozen input', cases: varied((graph) => ({ graph, frozen: true })) },
  repeatable: { on: 'the same input twice', cases: varied((graph) => ({ graph, twice: true })) },
} satisfies Record<string, Trait>;

export type TraitName = keyof typeof TRAITS;

export const TRAIT_NAMES = Object.keys(TRAITS) as TraitName[];

/** The inputs for each trait, smallest first. */
export function traitCases(seed: string): Record<TraitName, Case[]> {
  const sizes = [4, 5, MATCHABLE_NODES, 20];
  const sample = [
    ...CLASSIC.filter(({ length }) => length > 0),
    ...sizes.flatMap((size) => FAMILY_NAMES.map((family) => generateGraph(family, size, seed))),
    generateGraph('sparse', MAX_NODES, seed),
  ];
  const entries = TRAIT_NAMES.map((name) => [
    name,
    TRAITS[name].cases(sample, new Random(`${seed} ${name}`)),
  ]);
  return Object.fromEntries(entries) as Record<TraitName, Case[]>;
}
