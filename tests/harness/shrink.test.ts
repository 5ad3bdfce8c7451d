import fc from 'fast-check';
import { generateGraph } from '../../cases/generate';
import { countLinks, range, renumber } from '../../cases/graph';
import { findFlaw } from '../../cases/legality';
import { GRAPH_MOVES } from '../../harness/check/shrink/graph-moves';
import { SEQUENCE_MOVES } from '../../harness/check/shrink/sequence-moves';
import { shrink } from '../../harness/check/shrink/shrink';
import { legalGraph } from '../support/arbitraries';

async function smallest(start, fails, moves = GRAPH_MOVES) {
  const { value, minimal } = await shrink(
    start,
    moves,
    async (each) => fails(each),
    () => true,
  );
  expect(minimal).toBe(true);
  return value;
}

const hasCycle = (graph) => graph.length > 0 && countLinks(graph) / 2 >= graph.length;
const FAILURES = [
  hasCycle,
  (graph) => graph.some((row) => row.length >= 3),
  (graph) => graph.length % 3 === 2,
  (graph) => graph.some((row) => row[0] > row[1]),
  (graph) => graph[3]?.includes(6),
];

/** Every legal graph that has one node or one edge less. */
function oneLess(graph) {
  const nodes = range(1, graph.length);
  const withoutNode = nodes.map((gone) =>
    renumber(
      graph,
      nodes.filter((node) => node !== gone),
    ),
  );
  const withoutEdge = nodes.flatMap((a) =>
    graph[a - 1].map((b) =>
      graph
        .with(
          a - 1,
          graph[a - 1].filter((next) => next !== b),
        )
        .with(
          b - 1,
          graph[b - 1].filter((next) => next !== a),
        ),
    ),
  );
  return [...withoutNode, ...withoutEdge].filter((each) => !findFlaw(each));
}

test('tries only legal graphs, and ends where no node or edge can go', async () => {
  await fc.assert(
    fc.asyncProperty(legalGraph(1, 14), fc.constantFrom(...FAILURES), async (graph, fails) => {
      fc.pre(!!fails(graph));
      const shrunk = await smallest(graph, (each) => {
        expect(findFlaw(each)).toBeUndefined();
        return fails(each);
      });
      expect(fails(shrunk)).toBeTruthy();
      expect(oneLess(shrunk).filter(fails)).toEqual([]);
    }),
    { numRuns: 60 },
  );
});

test('shortens a cycle, which no removal can', async () => {
  expect(await smallest(generateGraph('cycle', 30), hasCycle)).toEqual([
    [2, 3],
    [1, 3],
    [1, 2],
  ]);
});

test('keeps the values that a failure hangs on', async () => {
  const inner = (row) => row?.length === 2;
  const fails = ([, , three, four]) =>
    inner(three) && inner(four) && four.includes(3) && !four.includes(1);
  expect(await smallest(generateGraph('path', 5), fails)).toEqual([[3], [4], [1, 4], [2, 3]]);
});

test('tidies the labels and the order where they do not matter', async () => {
  const isPath = (graph) =>
    graph.length === 4 && graph[0].length === 1 && graph.every((row) => row.length <= 2);
  expect(await smallest([[4], [3], [4, 2], [3, 1]], isPath)).toEqual(generateGraph('path', 4));
  const onValues = (graph) => graph.length === 3 && graph[2].length === 2;
  expect(await smallest([[3], [3], [2, 1]], onValues)).toEqual([[3], [3], [1, 2]]);
});

test('needs few tries for a large graph', async () => {
  let tries = 0;
  await smallest(generateGraph('complete', 100), (graph) => ++tries && graph.length >= 2);
  expect(tries).toBeLessThan(30);
});

test('stops with what it has when time is up', async () => {
  let steps = 1;
  const { value, minimal } = await shrink(
    generateGraph('path', 40),
    GRAPH_MOVES,
    async () => true,
    () => steps-- > 0,
  );
  expect([value, minimal]).toEqual([generateGraph('path', 20), false]);
});

test('shortens a sequence of calls, and shrinks each graph in it', async () => {
  const calls = [2, 3, 9, 4, 2, 8].map((size) => generateGraph('complete', size));
  const fails = (some) =>
    some.at(-1).length >= 3 && some.slice(0, -1).some(({ length }) => length >= 5);
  const shrunk = await smallest(calls, fails, SEQUENCE_MOVES);
  expect(shrunk.map((graph) => [graph.length, countLinks(graph) / 2])).toEqual([
    [5, 4],
    [3, 2],
  ]);
  expect(await smallest(calls, () => true, SEQUENCE_MOVES)).toEqual([[], []]);
});

test('tries each edge once, and contracts one node at a time', () => {
  const [, removeEdges, contract] = GRAPH_MOVES;
  expect(removeEdges.parts(generateGraph('complete', 5))).toBe(10);
  expect(contract.apply(generateGraph('cycle', 5), 1, 2)).toHaveLength(4);
  expect(contract.apply(generateGraph('cycle', 5), 1, 3)).toBeUndefined();
  expect(contract.apply([[]], 0, 1)).toBeUndefined();
});

test('never drops the failing call, and moves within the graph that a run of parts ends in', () => {
  const [removeCalls, removeNodes] = SEQUENCE_MOVES;
  const path = (size) => generateGraph('path', size);
  const calls = [path(1), path(2), path(3), path(4)];
  expect(removeCalls.parts(calls)).toBe(3);
  expect(removeCalls.apply(calls, 1, 3)).toEqual([path(1), path(4)]);
  expect(removeNodes.apply(calls, 3, 4)).toEqual([path(1), path(2), path(2), path(4)]);
});
