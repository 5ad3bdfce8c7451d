import fc from 'fast-check';
import { generateGraph } from '../../cases/generate';
import { InputError } from '../../cases/input-error';
import { findFlaw } from '../../cases/legality';
import { parseGraphs } from '../../cases/reader/parse-graphs';
import '../support/arbitraries';

const node = (id, val, neighbors = '') => `{"$id":"${id}","val":${val},"neighbors":[${neighbors}]}`;

test.each([
  [
    '[[2],\n[1,3],\n[]]',
    '2: node 2 lists 3, but 3 does not list 2. Mend the graph, or admit it with --any-graph.',
  ],
  [
    '\n\n[[2],[3]]',
    '3: node 2 lists 3, which is out of range: the nodes are 1 to 2. Mend the graph.',
  ],
  ['[[-1]]', '1: node 1 lists -1, which is out of range'],
  [
    '[[],\n[]]',
    '2: the graph is disconnected: node 2 cannot be reached from node 1. Mend the graph.',
  ],
  ['[[2,2],[3,3],[1,1]]', '1: node 1 lists 2 twice. Mend'],
  ['[[1,2],[2,1]]', '1: node 1 lists itself; this looks like an edge list'],
  ['[[2],[1,2]]', '1: node 2 lists itself. Mend'],
  ['[[2,2],[1,1]]', '1: node 1 lists 2 twice. Mend'],
  [
    '[[1,2],[2,3],[3,4],[1,4]]',
    '1: node 1 lists itself; this looks like an edge list. Write an adjacency list',
  ],
  [
    '[[0,1],[1,2],[2,0]]',
    '1: node 1 lists 0, which is out of range: the nodes are 1 to 3; this looks like an edge list',
  ],
  [
    '[[1,2]]',
    '1: node 1 lists 2, which is out of range: the nodes are 1 to 1; this looks like an edge list',
  ],
  ['[[2,4],[1,3],[2,4],[1,2]]', '1: node 3 lists 4, but 4 does not list 3. Mend'],
  [
    '[[1],[0]]',
    '1: node 2 lists 0, which is out of range: the nodes are 1 to 2; this looks zero-based. Add 1',
  ],
  [
    '[[1,2],[0,2],[0,1]]',
    '1: node 2 lists 0, which is out of range: the nodes are 1 to 3; this looks zero-based',
  ],
  [
    '[[1],[0,1]]',
    '1: node 2 lists 0, which is out of range: the nodes are 1 to 2; this looks zero-based',
  ],
  ['[[0],[5]]', '1: node 1 lists 0, which is out of range: the nodes are 1 to 2. Mend'],
  ['[[1],[]]', '1: node 1 lists itself. Mend'],
  [
    '[[2],[1]\n\n',
    '1: expected "," or "]", but found the end of the text. Check the brackets and commas.',
  ],
  ['[[2]\n[1]]', '2: expected "," or "]", but found "[1]]"'],
  ['[[2],,[1]]', '1: expected a whole number or a list, but found ",[1]]"'],
  ['[[2.5],[1]]', '1: expected a whole number or a list, but found "2.5],[1]]"'],
  ['[[nullish]]', '1: expected a whole number or a list'],
  ['[[2],\n[1,"2"]]', '2: node 2 lists something that is no number. Write one list'],
  ['[[null]]', '1: node 1 lists something that is no number'],
  ['[2,1]', '1: the neighbours of node 1 are not a list. Write one list'],
  ['[[[]],3]', '1: this list of graphs also holds 3. Remove it.'],
  ['[[2],[1]]]', '1: "]" is not a graph. Write an adjacency list'],
  ['[[]]\nsquare 2],[1]]', '2: "square 2]," is not a graph'],
  ['[[]]\n 2 4 ', '2: "2 4" is not a graph'],
  ['[[]]\n1. 2', '2: "1. 2" is not a graph'],
  ['[[]]\n-> 2.', '2: "-> 2." is not a graph'],
  ['[[]]\nNode 10: 2, 4', '2: "Node 10: 2, 4" is not a graph'],
  ['[[]]\nadjList = [a, b]', '2: "adjList = [a, b]" is not a graph'],
  ['[[]]\nedges:(1,2)', '2: "edges:(1,2)" is not a graph'],
  [`[[]]\n${'1 '.repeat(50)}`, `2: "${'1 '.repeat(20)}" is not a graph`],
  ['# nothing\nOutput: [[]]', '1: there is no graph here. Write one like [[2],[1]].'],
  ['{1,2#\n1,3}', '2: node 1 is described twice. Join its two lists.'],
  ['{1,2;2,1}', '1: expected ",", "#" or "}", but found ";2,1}"'],
  ['{1,2.5}', '1: expected a label, but found "2.5}"'],
  ['{10,20#\n30}', '2: the graph is disconnected: node 30 cannot be reached from node 10. Mend'],
  ['{1,2,2#2,1,1}', '1: node 1 lists 2 twice. Mend'],
  [node(1, 7, `\n${node(2, 9)}`), '1: node 7 lists 9, but 9 does not list 7. Mend'],
  [node(1, 1, '\n{"$ref":"5"}'), '2: $ref 5 is the $id of no node. Write a node like'],
  [node(1, 1, '{"$ref":null}'), '1: $ref undefined is the $id of no node'],
  [node(1, 1, `\n${node(1, 2)}`), '2: two nodes have the $id 1. Change one.'],
  [node(1, 1, node(2, 1)), '1: two nodes have the val 1. Change one.'],
  [node(1, '"1"'), '1: this object has no whole number as its "val". Write a node like'],
  [node(1, 1, `${node(2, 2)},2`), '1: this object has no list of nodes as its "neighbors"'],
  ['{"$id":1,"val":1}', '1: this object has no list of nodes as its "neighbors"'],
  ['{"val":1,"neighbors":[]}', '1: this object has no "$id"'],
  [node(1, 1.5), '1: this object has no whole number as its "val"'],
  ['[{"input":[]},\n{"output":[[]]}]', '2: this object has no "input", "adjList" or "edges"'],
  ['{"input":null}', '1: this "input" is not a graph'],
  ['[\n{"input":"\\n\\n[[1]]"}]', '2: node 1 lists itself'],
  ['Input: [[]]\nInput: 2 4', '2: "2 4" is not a graph'],
  ['Wrong Answer\nInput\nedges =\n[[2],[1...\nOutput\n[]', '4: expected a whole number'],
  ['Input: [[]]\n\n[[1]]', '3: node 1 lists itself'],
  ['\n# @lcpr case=start\n# [[1]]\n# @lcpr case=end', '3: node 1 lists itself'],
  ['\n# @lcpr case=start\n# [[]]', '2: this case never ends'],
  ['{"val":1,"val":2}', '1: the field "val" is given twice. Remove one.'],
  ['{"val" 1}', '1: expected ":"'],
  ['{"val":1,:2}', '1: expected the name of a field'],
  ['{"val":1]', '1: expected "," or "}"'],
])('refuses %j', (text, message) => {
  expect(() => parseGraphs(text, { source: 'mine.txt' })).toThrow(`mine.txt:${message}`);
});

test('admits 100 nodes, and 101 only as any graph', () => {
  const path = (size) => JSON.stringify(generateGraph('path', size));
  expect(parseGraphs(path(100))[0]).toHaveLength(100);
  expect(() => parseGraphs(path(101))).toThrow(
    'text:1: the graph has 101 nodes, and the kata allows 100',
  );
  expect(parseGraphs(path(101), { anyGraph: true })[0]).toHaveLength(101);
});

test('names the limit that a text is past', () => {
  const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);
  expect(() => parseGraphs(nested(1000))).toThrow('no number');
  expect(() => parseGraphs(nested(1001))).toThrow('the nesting is over the limit of 1,000 levels');
  expect(() => parseGraphs('{a:'.repeat(1001))).toThrow('the nesting is over the limit');
  expect(findFlaw(new Array(2_000_001), true).cause).toMatch('limit of 2,000,000 nodes');
  expect(findFlaw([new Array(10_000_001)], true).cause).toMatch('limit of 5,000,000 edges');
});

test('answers any text with legal graphs or a located error', () => {
  const pieces = [
    ...'[[[]]]{},,,#:="\n\n 1122034',
    '[[2],[1]]',
    'Input:',
    'Output:',
    'Explanation',
    '$id',
    '$ref',
    'val',
    '//',
    '/*',
  ];
  const graphLike = fc
    .array(fc.constantFrom(...pieces), { maxLength: 20 })
    .map((all) => all.join(''));
  fc.assert(
    fc.property(fc.oneof(graphLike, fc.string({ unit: 'binary' })), (text) => {
      try {
        return parseGraphs(text).every((graph) => !findFlaw(graph));
      } catch (error) {
        return error instanceof InputError && /^text:\d+: /.test(error.message);
      }
    }),
    { numRuns: 3000 },
  );
});

test('stops reading a list that is past the limit', () => {
  expect(() => parseGraphs(`[${'1,'.repeat(2_000_001)}]`)).toThrow('limit of 2,000,000 nodes');
});
