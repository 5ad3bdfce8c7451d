/** In a text that marks its inputs, which other graphs count. */
import { parseGraphs } from '../../cases/reader/parse-graphs';

const [FIRST, SECOND] = ['[[2],[1]]', '[[]]'];

function counts(before, after = '') {
  const graphs = parseGraphs(`${before}${SECOND}${after}`).map((graph) => JSON.stringify(graph));
  expect(graphs[0]).toBe(FIRST);
  return graphs.length > 1;
}

test.each([
  ['def clone(node):', false],
  ['class Solution:', false],
  ['var clone=function', false],
  ['const clone = (node) =>', false],
  ['Runtime: 4 ms', false],
  ['stderr', false],
  ['One more of the class of (small) graphs', true],
  ['public transport', true],
  ['Accepted graphs', true],
  ['A size in\n[10,100]', true],
])('a graph on its own line below %j counts: %s', (line, expected) => {
  expect(counts(`Input: ${FIRST}\n\n${line}\n\n`)).toBe(expected);
});

test.each([
  ['\n\nlone: `', true],
  ['\n\nA lone node\n', true],
  ['\n\nCase 2\nlone: ', true],
  ['\n12\n', true],
  [`\nOutput: ${FIRST}\n---\n`, true],
  ['\nOutput: {1, 2#2,1} ', true],
  [' Output: [[2... Input: ', true],
  [' Output: [[2... Input : ', true],
  ['\n\nNote: one node is ', false],
  ['\n\nNote:take ', false],
])('a graph after an example and %j counts: %s', (words, expected) => {
  expect(counts(`Input: ${FIRST}${words}`)).toBe(expected);
});

test.each([
  ['---', true],
  ['edges=', true],
  ['my edges =', false],
  ['edges = none', false],
  ['Input\n-->', true],
  ['Input\nedges', true],
  ['Input\nadjList2 =', true],
  ['Input\nedges: `', true],
  ['Input\nIt was not shown.', false],
  ['Input\nSorry, none', false],
  ['Input\nedges:none', false],
  ['Copy it. Input:', true],
  ['Copy it. **Input**:', true],
  ['Bad Input:', false],
  ['Case 2\n12\nedges =', true],
  ['Stdout\n1\nInput', true],
  ['Stdout\n1\n## Input', true],
  ['Stdout\n1\nLast Executed Input', true],
  ['标准输出\n1\n输入', true],
])('in a panel, a graph below %j counts: %s', (lines, expected) => {
  expect(counts(`Accepted\nInput\n${FIRST}\n${lines}\n`)).toBe(expected);
});

test.each([
  [`Example 1 Input: ${FIRST}\nGot: `, false],
  [`Accepted\nCase 1: ${FIRST}\nSeen:\n`, false],
  [`pair: ${FIRST}\nInput: `, true],
  [`Input: ${FIRST}\nOutput: null\n\nlone: `, true],
])('the graph after %j counts: %s', (before, expected) => expect(counts(before)).toBe(expected));

test('several graphs may follow one label', () => {
  expect(parseGraphs(`Input: ${FIRST}\n\nsmall: [] ${SECOND}`)).toEqual([[[2], [1]], [], [[]]]);
});
