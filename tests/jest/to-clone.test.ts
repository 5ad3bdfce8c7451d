import { stripVTControlCharacters } from 'node:util';
import '../../harness/jest/setup';
import { bundle } from '../../harness/home';
import { copyAll, spoiled, verdict } from '../support/in-process';

const TRIANGLE = [
  [2, 3],
  [1, 3],
  [1, 2],
];
const right = (node) => node && copyAll(node).get(node);

function messageOf(assertion) {
  try {
    assertion();
  } catch (error) {
    return stripVTControlCharacters(error.message);
  }
}

test.each([[[]], [[[]]], [TRIANGLE], [[[1, 2, 2], []]]])('a right clone passes on %j', (graph) => {
  expect(right).toClone(graph);
  expect(messageOf(() => expect(right).not.toClone(graph))).toMatch(
    /^expect\(function\).not.toClone\(graph\)\n\nIt made a right copy/,
  );
});

test.each([
  ['shared-node', (node) => node],
  ['wrong-neighbors', spoiled((copies) => void copies[2].neighbors.pop())],
  ['input-changed', spoiled((_, originals) => void originals[2].neighbors.reverse())],
  ['not-a-node', async (node) => right(node)],
])("a wrong clone fails with the judge's words: %s", (kind, attempt) => {
  const { message, hint } = verdict({ graph: TRIANGLE }, attempt);
  const said = messageOf(() => expect(attempt).toClone(TRIANGLE)).replace(/\s+/g, ' ');
  expect(said).not.toContain('Note:');
  for (const part of [`${kind}: ${message}`, 'input [[2,3],[1,3],[1,2]]', hint]) {
    expect(said).toContain(part);
  }
  expect(attempt).not.toClone(TRIANGLE);
});

test('a failure on a graph that the kata does not allow says so', () => {
  expect(messageOf(() => expect((node) => node).toClone([[1]]))).toContain(
    "Note: this input is beyond the kata's rules: node 1 lists itself.",
  );
});

test("a throw is shown at the attempt's frames, and not in the node class", () => {
  const { Node } = require(bundle('index'));
  const relabel = () => Reflect.set(Node.prototype, 'label', 2, Object.freeze(new Node(1)));
  const frames = messageOf(() => expect(relabel).toClone([[]])).match(/^ +at .*/gm);
  expect(frames).toContainEqual(expect.stringContaining('relabel'));
  expect(frames).not.toContainEqual(expect.stringContaining(bundle('index')));
});

const endless = (node) => [endless(node)];

test.each([
  ['threw: It threw TypeError', (node) => node.val],
  ['stack-overflow: It ran out of stack.', endless],
])('a call that does not return fails: %s', (start, attempt) => {
  expect(messageOf(() => expect(attempt).toClone([]))).toContain(start);
  expect(attempt).not.toClone([]);
});

test.each([
  [undefined, [], 'needs a function, and received undefined. See that the attempt exports'],
  [{ val: 1 }, [], 'Write expect(cloneGraph), without calling it.'],
  [class Solution {}, [], 'Write expect((node) => new Solution().cloneGraph(node)).'],
  [right, undefined, 'Cannot use this graph: it is undefined. Give an adjacency list'],
  [right, '[[2],[1]]', 'it is the string "[[2],[1]]"'],
  [right, [2, 1], 'the row for node 1 is not a list of numbers'],
  [right, [[2], ['1']], 'the row for node 2 is not a list of numbers'],
  [right, [[3], [1]], 'node 1 lists 3, which is out of range'],
  [right, [[], []], 'the graph is disconnected'],
])('misuse is an error, with .not too (%#)', (received, graph, cause) => {
  expect(messageOf(() => expect(received).toClone(graph as never))).toContain(cause);
  expect(messageOf(() => expect(received).not.toClone(graph as never))).toContain(cause);
});

test("the input, the globals and the package's export are of one class", () => {
  const { Node } = require(bundle('index'));
  const clone = jest.fn(right);
  expect(clone).toClone([[]]);
  expect(clone.mock.calls).toEqual([[expect.any(Node)]]);
  expect([globalThis.Node, globalThis._Node]).toEqual([Node, Node]);
});
