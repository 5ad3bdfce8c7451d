import type { Case } from '../../cases/case';
import { CLASSIC } from '../../cases/classic';
import { FAMILY_NAMES, generateGraph } from '../../cases/generate';
import { type Graph, MAX_NODES } from '../../cases/graph';
import { Random } from '../../cases/random';
import { shuffleNeighbors } from '../../cases/scramble';
import { withCommas } from '../../cases/size-limits';
import * as vary from '../../cases/variations';
import type { Language } from '../languages/language';

interface Trait {
  /** What a "yes" says of an attempt. */
  means: string;
  /** What it is tried on, to follow "On …". */
  on: string;
  cases(sample: Graph[], random: Random, largestValue: number): Case[];
  /** What a language must be able to do, for the trait to be tried in it. */
  needs?: keyof Language['can'];
  /** Whether to begin in a freshly loaded file, since a miss is too slow to have twice. */
  afresh?: boolean;
}

const DEEP_PATH = 50_000;

/** Matching nodes whose values repeat takes a search, which is cheap up to this size. */
const MATCHABLE_NODES = 8;

function varied(change: (graph: Graph, random: Random, largest: number) => Case): Trait['cases'] {
  return (sample, random, largest) => sample.map((graph) => change(graph, random, largest));
}

/** What tells correct solutions apart. An entry here is a column in every report. */
export const TRAITS = {
  deep: {
    means: `Clones a path of ${withCommas(DEEP_PATH)} nodes without running out of stack or time.`,
    on: `a path of ${withCommas(DEEP_PATH)} nodes`,
    afresh: true,
    cases: () => [{ graph: generateGraph('path', DEEP_PATH) }],
  },
  'any-start': {
    means: 'Can start from a node other than node 1.',
    on: 'a start other than node 1',
    cases: varied(vary.startingElsewhere),
  },
  'any-values': {
    means: 'Copes with values that are zero, negative or huge.',
    on: 'zero, negative and huge values',
    cases: varied(vary.withAwkwardValues),
  },
  'duplicate-values': {
    means: 'Tells apart nodes that have the same value.',
    on: 'nodes that share a value',
    cases: (sample, random) =>
      sample
        .filter(({ length }) => length <= MATCHABLE_NODES)
        .map((graph) => vary.withRepeatedValues(graph, random)),
  },
  'self-loops': {
    means: 'Clones a node that lists itself.',
    on: 'a node that lists itself',
    cases: varied(vary.withSelfLoops),
  },
  'parallel-edges': {
    means: 'Keeps an edge that is there more than once.',
    on: 'a repeated edge',
    cases: varied(vary.withParallelEdges),
  },
  directed: {
    means: 'Keeps a one-way edge one-way.',
    on: 'one-way edges',
    cases: varied(vary.withOneWayEdges),
  },
  'keeps-order': {
    means: 'Keeps each list of neighbours in its order.',
    on: 'lists in no special order',
    cases: varied((graph, random) => ({ graph: shuffleNeighbors(graph, random), ordered: true })),
  },
  'read-only': {
    means: 'Never writes to the input, even for a moment.',
    on: 'a frozen input',
    needs: 'freeze',
    cases: varied((graph) => ({ graph, frozen: true })),
  },
  repeatable: {
    means: 'Clones one input twice, into copies that share nothing.',
    on: 'the same input twice',
    cases: varied((graph) => ({ graph, twice: true })),
  },
} satisfies Record<string, Trait>;

export type TraitName = keyof typeof TRAITS;

export const TRAIT_NAMES = Object.keys(TRAITS) as TraitName[];

export function canTry({ can }: Language, name: TraitName): boolean {
  const { needs }: Trait = TRAITS[name];
  return needs === undefined || can[needs];
}

export function needsFreshFile(name: TraitName): boolean {
  return (TRAITS[name] as Trait).afresh === true;
}

/** The inputs for each trait, smallest first. */
export function traitCases(seed: string, largestValue: number): Record<TraitName, Case[]> {
  const sizes = [4, 5, MATCHABLE_NODES, 20];
  const sample = [
    ...CLASSIC.filter(({ length }) => length > 0),
    ...sizes.flatMap((size) => FAMILY_NAMES.map((family) => generateGraph(family, size, seed))),
    generateGraph('sparse', MAX_NODES, seed),
  ];
  const entries = TRAIT_NAMES.map((name) => [
    name,
    (TRAITS[name] as Trait).cases(sample, new Random(`${seed} ${name}`), largestValue),
  ]);
  return Object.fromEntries(entries) as Record<TraitName, Case[]>;
}
