import fc from 'fast-check';
import { parseGraphs } from '../../cases/reader/parse-graphs';
import { legalGraph } from '../support/arbitraries';

const PAIR = [[2], [1]];
const LONE = [[]];
const PATH = [[2], [1, 3], [2]];
const TRIANGLE = [
  [2, 3],
  [1, 3],
  [1, 2],
];

test.each([
  '[[2],[1]]',
  ' [ [ 2 ] ,\t[ 1 ] ] ',
  '[\n  [2],\n  [1]\n]\n',
  '[[2,],[1,],]',
  '[\r\n[2], // one\r\n[1] /* two\r\n */ # end\r\n]',
  'adjList = [[2],[1]]',
  'const graph = [[2],[1]];',
  'pair: `[[2],[1]]`',
  '1. [[2],[1]]',
  '12) `[[2],[1]]`',
  '- "[[2],[1]]" two nodes',
  '\ufeff[[2],\u00a0[1\u200b]]',
  '［［２］，［１］］',
  '【【2】、【1】】',
  '# [[]]\n// [[]]\n\nExample 1 [easy] {draft}\n[[2],[1]]',
  'A pair # not [[]]\rAnother title // nor [[]]\u2028[[2],[1]]',
  '# a comment\r[[2],[1]]',
  '```json\n[[2],[1]]\n```',
  '[[2],[1]]\nOutput:copy=[[9]]',
  'Input: adjList = [[2],[1]] Output: [[]] Explanation: not [[]], as node 1 lists [2].',
  '**Input:** adjList = [[2],[1]]\n**Output:** [[]]\n**Explanation:** two\n1, 2\n[1] and so on',
  'Input\n[[2],[1]]\nOutput\n```text\n[[]]\n```\nExpected\n[[]]',
  'Sample Input 1:\n[[2],[1]]\nSample Output 1: copy = [[9]]',
  '[[2],[1]], expected output = [[]]\nexpected_output: [[]]\nConstraints:\n1 <= 100',
  '输入：adjList = [[2],[1]]\n输出：[[]]\n解释：[[]]',
  'Output: null\n[[2],[1]]',
  'Works as expected\n[[2],[1]]',
  'Outputs of two kinds\n[[2],[1]]',
  'Node 1 and node 2: a pair\n[[2],[1]]',
  '{1,2#2,1}',
  '{1,2}',
  '{ 0, 7, # 7 # }',
  '{\n-5,\n9,}',
  '{"$id":"1","neighbors":[{"$id":"2","neighbors":[{"$ref":"1"}],"val":2}],"val":1}',
  "graph = { $id : 1, label: 10, next: null, 'neighbors': [{ $id: 2, val: 5, neighbors: [{ $ref: 1 },] }] }",
  '{“$id”:“a”,“val”:1,“neighbors”:[{“$id”:“b”,“val”:2,“neighbors”:[{“$ref”:“a”}]}]}',
])('reads the pair from %j', (text) => {
  expect(parseGraphs(text)).toEqual([PAIR]);
});

test.each([
  ['[]', [[]]],
  ['{}', [[]]],
  ['[[]]', [LONE]],
  ['{7}', [LONE]],
  ['[[[]]]', [LONE]],
  ['[[],[[]]]', [[], LONE]],
  ['[[[2],[1]], [[]], []]', [PAIR, LONE, []]],
  ['[{"$id":"1","val":1,"neighbors":[]}]', [LONE]],
  ['[[2],[1]]\n[[]]\n[]', [PAIR, LONE, []]],
  ['a = [], b = {}\nc = [\n[]]\nd = {\n1}', [[], [], LONE, LONE]],
  ['[[2],[1]], [[]]', [PAIR, LONE]],
  ['{1,2,4#2,1,4#4,1,2}', [TRIANGLE]],
  [
    '{0,1,2#1,2#2}',
    [
      [
        [2, 3],
        [3, 1],
        [1, 2],
      ],
    ],
  ],
  ['{50,30#30,50,40#40}', [PATH]],
  ['{5,9,7}', [[[3, 2], [1], [1]]]],
  ['Input: [[]]\nOutput: []\n[[2],[1]]', [LONE, PAIR]],
  ['Input: [[]] Explanation: one. **Input**: []', [LONE, []]],
  ['[]\nOutput:\nExplanation: none\n[[]]', [[], LONE]],
  ['[]\nExplanation: none\n  my pair = [ [2],[1]]\nExplanation: x\n{1}', [[], PAIR, LONE]],
  ['[]\nExplanation: none\n\nThen try [[]]', [[], LONE]],
  ['[]\nExplanation: none\n \nThen try [[]]', [[], LONE]],
])('reads all of %j', (text, graphs) => {
  expect(parseGraphs(text)).toEqual(graphs);
});

test.each([
  ['[[1]]', [[1]]],
  ['[[2],[]]', [[2], []]],
  [
    '[[2,2],[1,1]]',
    [
      [2, 2],
      [1, 1],
    ],
  ],
  [
    '{0,1,2#1,2#2,2}',
    [
      [2, 3],
      [3, 1],
      [3, 1, 2],
    ],
  ],
])('admits %s only as any graph', (text, graph) => {
  expect(parseGraphs(text, { anyGraph: true })).toEqual([graph]);
  expect(() => parseGraphs(text)).toThrow('admit it with --any-graph');
});

test('does not join numbers that a tab divides', () => {
  expect(() => parseGraphs('{1\t2}')).toThrow(/^text:1: /);
});

test('printing and reading a graph round-trips', () => {
  fc.assert(
    fc.property(legalGraph(0, 30), fc.nat(2), (graph, indent) => {
      expect(parseGraphs(JSON.stringify(graph, null, indent))).toEqual([graph]);
    }),
  );
});
