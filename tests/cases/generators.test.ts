import { hash } from 'node:crypto';
import fc from 'fast-check';
import { connectedGraphs } from '../../cases/exhaustive';
import { FAMILY_NAMES, generateGraph, SHAPE_NAMES } from '../../cases/generate';
import { countLinks, range, sortNeighbors } from '../../cases/graph';
import { findFlaw } from '../../cases/legality';
import { chooseSeed } from '../../cases/random';
import { buildSuite } from '../../cases/suite';
import { traitCases } from '../../harness/check/traits';
import { legalGraph } from '../support/arbitraries';

test('finds the known number of connected labelled graphs', () => {
  expect(range(1, 6).map((size) => connectedGraphs(size).length)).toEqual([
    1, 1, 4, 38, 728, 26704,
  ]);
});

test('every generated graph is legal', () => {
  fc.assert(fc.property(legalGraph(), (graph) => findFlaw(graph) === undefined));
});

test.each([...SHAPE_NAMES, ...FAMILY_NAMES])('%s is legal at each small size', (kind) => {
  for (const size of range(0, 12)) {
    const graph = generateGraph(kind, size);
    expect([graph.length, findFlaw(graph)]).toEqual([size, undefined]);
  }
});

test.each(
  Object.entries({
    path: 99,
    cycle: 100,
    star: 99,
    complete: 4950,
    bipartite: 2500,
    grid: 180,
    tree: 99,
    barbell: 1155,
    layered: 291,
  }),
)('the %s of 100 nodes has %i edges, in sorted lists', (shape, edges) => {
  const graph = generateGraph(shape, 100);
  expect(countLinks(graph) / 2).toBe(edges);
  expect(graph).toEqual(sortNeighbors(graph));
});

test('layers are wholly joined to their neighbours, and the last may be short', () => {
  expect(JSON.stringify(generateGraph('layered', 8))).toBe(
    '[[2,3,4],[1,5,6,7],[1,5,6,7],[1,5,6,7],[2,3,4,8],[2,3,4,8],[2,3,4,8],[5,6,7]]',
  );
});

test('refuses an unknown kind and an impossible size', () => {
  expect(() => generateGraph('blob', 3)).toThrow('Choose one of path');
  expect(() => generateGraph('path', -1)).toThrow('cannot have -1 nodes');
});

const graphsIn = (groups) => groups.flatMap(({ graphs }) => [...graphs]);

test('a seed gives the same suite again, and another seed another', () => {
  const digest = (seed) => hash('sha1', JSON.stringify(graphsIn(buildSuite(seed))));
  expect(digest('a')).toBe(digest('a'));
  expect(digest('a')).not.toBe(digest('b'));
  expect([chooseSeed(undefined), chooseSeed('7')]).toEqual(['133', '7']);
  expect(chooseSeed('random')).toMatch(/^\d+$/);
});

test('the suite is legal, and has random graphs of every size from 6 up', () => {
  const groups = buildSuite('133');
  expect(graphsIn(groups).filter((graph) => findFlaw(graph))).toEqual([]);
  const graphs = graphsIn(groups.filter(({ name }) => name === 'random graphs'));
  expect(graphs.length).toBeGreaterThanOrEqual(200);
  expect([...new Set(graphs.map(({ length }) => length))]).toEqual(range(6, 100));
});

test.each([
  ['self-loops', /lists itself/],
  ['parallel-edges', /twice/],
  ['directed', /does not list/],
])('the inputs for %s break that rule and no other', (trait, cause) => {
  const graphs = traitCases('133', Number.MAX_SAFE_INTEGER)[trait].map(({ graph }) => graph);
  const flaws = graphs.flatMap((graph) => findFlaw(graph) ?? []);
  expect(flaws.length).toBeGreaterThan(20);
  for (const flaw of flaws) expect(flaw.cause).toMatch(cause);
  expect(graphs.flatMap((graph) => findFlaw(graph, true) ?? [])).toEqual([]);
});

test('the inputs for any-values keep their values unique', () => {
  for (const { values } of traitCases('133', Number.MAX_SAFE_INTEGER)['any-values'])
    expect(new Set(values).size).toBe(values.length);
});
