import fc from 'fast-check';
import { Random } from '../../cases/random';
import { buildGraph, serializeGraph } from '../../harness/languages/javascript/linked';
import { Node } from '../../harness/languages/javascript/node';
import { legalGraph } from '../support/arbitraries';
import { spoiled, verdict } from '../support/in-process';

/** Each spoils node `a` of the copy `c` or of the input `o`. `b` is some other node. */
const CORRUPTIONS = {
  'another value': (c, o, a, b) => (c[a].val = b),
  'a value as text': (c, o, a) => (c[a].val = String(a)),
  'two values swapped': (c, o, a) => ([c[1].val, c[a === 1 ? 2 : a].val] = [a === 1 ? 2 : a, 1]),
  'a link dropped': (c, o, a) => c[a].neighbors.pop(),
  'a link added': (c, o, a, b) => c[a].neighbors.push(c[b]),
  'a link to itself': (c, o, a) => (c[a].neighbors[0] = c[a]),
  'a link to an original': (c, o, a) => (c[a].neighbors[0] = o[a].neighbors[0]),
  'a hole': (c, o, a) => delete c[a].neighbors[0],
  'a second copy': (c) =>
    (c[1].neighbors[0].neighbors = c[1].neighbors[0].neighbors.map(
      (next) => new Node(next.val, [...next.neighbors]),
    )),
  "the original's list": (c, o, a) => (c[a].neighbors = o[a].neighbors),
  "another copy's list": (c, o, a, b) => (c[a].neighbors = c[b].neighbors),
  'another start': (c, o, a, b) => ({ returns: c[Math.max(a, b)] }),
  "the input's value": (c, o, a, b) => (o[a].val = b),
  "the input's list": (c, o, a) => o[a].neighbors.pop(),
};

test.each(Object.entries(CORRUPTIONS))('catches %s anywhere', (_, corrupt) => {
  fc.assert(
    fc.property(legalGraph(2, 25), fc.nat(), fc.nat(), (graph, first, step) => {
      const a = (first % graph.length) + 1;
      const b = ((a + (step % (graph.length - 1))) % graph.length) + 1;
      return (
        verdict(
          { graph },
          spoiled((c, o) => corrupt(c, o, a, b)),
        ) !== undefined
      );
    }),
    { numRuns: 60 },
  );
});

test('accepts any order of neighbours', () => {
  fc.assert(
    fc.property(legalGraph(1, 40), fc.string(), (graph, seed) => {
      const random = new Random(seed);
      const shuffle = (c) =>
        Object.values(c).forEach((node) => (node.neighbors = random.shuffled(node.neighbors)));
      return verdict({ graph }, spoiled(shuffle)) === undefined;
    }),
  );
});

test('building and serialising a graph round-trips', () => {
  fc.assert(
    fc.property(
      legalGraph(0, 30),
      (graph) => void expect(serializeGraph(buildGraph(graph))).toEqual(graph),
    ),
  );
  expect(() => buildGraph([[5]])).toThrow('out of range');
  expect(() => serializeGraph(new Node(1, [new Node(1)]))).toThrow('each used once');
});
