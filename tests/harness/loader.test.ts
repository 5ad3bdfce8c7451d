import path from 'node:path';
import { openAttempt } from '../../harness/check/open';
import { DEFAULT_LIMITS } from '../../harness/runner/limits';
import { Runner } from '../../harness/runner/runner';
import { attemptAt } from '../support/checking';
import { folderWith } from '../support/folder';
import { BODY, body, CORRECT, doing } from '../support/sources';

const runner = new Runner({ limits: DEFAULT_LIMITS, outputCap: 100 });
afterAll(() => runner.close());

const CASES = [
  [],
  [[]],
  [
    [2, 3],
    [1, 3],
    [1, 2],
  ],
].map((graph) => ({ graph }));
const NODE = 'class Node { constructor(val) { this.val = val; this.neighbors = []; } }';
const TWO_ARGUMENTS = `function cloneGraph(node, visited) { visited.size; return ((node) => ${BODY})(node); }`;

function open(name, source, others = {}) {
  return openAttempt(attemptAt(path.join(folderWith({ [name]: source, ...others }), name)), runner);
}

/** The entry points of a file, each of which must clone correctly. */
async function correctEntries(opened) {
  expect(opened.failure).toBeUndefined();
  for (const subject of opened.subjects)
    expect((await subject.firstFailure(CASES))?.fault).toBeUndefined();
  return opened.subjects.map(({ entry }) => entry);
}

test.each([
  ['a bare function', 'js', CORRECT],
  ['a var', 'js', `var cloneGraph = function (node) ${BODY};`],
  ['an arrow', 'cjs', `const cloneGraph = (node) => ${BODY}`],
  ['an undeclared name', 'js', `cloneGraph = function (node) ${BODY}`],
  ['a named export', 'mjs', `export ${CORRECT}`],
  ['an exported const', 'mts', `export const cloneGraph = (node: any) => ${BODY}`],
  ['a default export', 'ts', `export default ${CORRECT}`],
  ['module.exports', 'js', `${CORRECT}\nmodule.exports = cloneGraph;`],
  ['an exported object', 'cts', `module.exports = { cloneGraph(node) ${BODY} };`],
  ['export =', 'cts', `${CORRECT}\nexport = cloneGraph;`],
  ['a block', 'ts', `{\nconst cloneGraph = (node) => ${BODY}\n}`],
  ['a namespace', 'ts', `namespace Kata {\nexport ${CORRECT}\n}\nKata.cloneGraph(null);`],
  ['a function called on the spot', 'js', `(function () {\n${CORRECT}\n})();`],
  ['a defaulted memo', 'js', doing('').replace('(node)', '(node, memo = new Map())')],
  [
    'an optional memo, alone',
    'js',
    doing('if (arguments.length !== 1) throw 1;').replace('(node)', '(node, memo)'),
  ],
  ['overloads', 'ts', `function cloneGraph(node: null): null;\n${CORRECT}`],
  [
    'every name of the node class',
    'js',
    `function cloneGraph(node) ${body('new [Node, _Node, GraphNode, UndirectedGraphNode][each.val](each.val)')}`,
  ],
  [
    'its own node class',
    'js',
    `${NODE}\n${doing('if (node && !(node instanceof Node)) throw 1;')}`,
  ],
  [
    'its own node function',
    'js',
    `function _Node(val) { this.val = val; }\nfunction cloneGraph(node) ${body('new _Node(each.val)')}`,
  ],
  [
    'a node class pasted under the stub',
    'ts',
    `import { Node } from 'clone-graph-kata';\n${NODE}\n${CORRECT}`,
  ],
  ['label for val', 'js', `function cloneGraph(node) ${body('{ label: each.label }')}`],
  [
    'an interface beside new',
    'ts',
    `interface Node { val: string }\ndeclare const x: 1;\nlet n: number = 'no';\n${CORRECT}`,
  ],
  [
    'parameter properties',
    'ts',
    `class Node { constructor(public val = 0, public neighbors = []) {} }\n${CORRECT}`,
  ],
  ['an undeclared loop variable', 'js', doing('for (i = 0; i < 1; i++);')],
  [
    'arrays of its own realm',
    'js',
    doing('if (node && !(node.neighbors instanceof Array)) throw 1;'),
  ],
  [
    "the judge's globals",
    'js',
    doing(
      '_.noop(new Queue(), new Deque(), new Stack(), new MinPriorityQueue(), new MaxPriorityQueue(), PriorityQueue);',
    ),
  ],
  [
    'globals of its own by those names',
    'js',
    `class Queue {}\nconst _ = 1;\nStack = 2;\nconst module = 3;\n${CORRECT}`,
  ],
  [
    "the judge's packages",
    'ts',
    `import { cloneDeep } from 'lodash';\nexport const cloneGraph = (node) => cloneDeep(node);`,
  ],
  [
    'the API',
    'ts',
    `import { buildGraph, serializeGraph } from 'clone-graph-kata';\nconst cloneGraph = (node) => buildGraph(serializeGraph(node));`,
  ],
  [
    'demo code',
    'js',
    `${doing('console.log(node); console.table([1]);')}\nfunction testCloneGraph(graph) { cloneGraph(graph); }\ntestCloneGraph(new Node(1));\nif (require.main === module) process.exit(1);`,
  ],
  [
    'await and import.meta',
    'mjs',
    `import assert from 'node:assert';\nawait new Promise((done) => setTimeout(done, 1));\nassert(import.meta.url);\n${CORRECT}`,
  ],
  ['a hashbang and CRLF', 'js', `#!/usr/bin/env node\n${CORRECT}`.replaceAll('\n', '\r\n')],
  ['UTF-16', 'ts', Buffer.from(`\ufeff${CORRECT}`, 'utf16le')],
  ['spaces from a web page', 'ts', `\ufeff\u200b${CORRECT.replaceAll(' ', '\u00a0')}`],
  ['a fence', 'js', `\`\`\`\n${CORRECT}\n\`\`\``],
  ['a fence amid prose', 'ts', `Here it is:\n\`\`\`typescript\n${CORRECT}\n\`\`\`\nIt's O(n).`],
  [
    'a helper that it calls',
    'js',
    `const cloneGraph = (node) => cloneGraphHelper(node);\nfunction cloneGraphHelper(node) ${BODY}`,
  ],
  ['an alias', 'js', `function walk(node) ${BODY}\nconst cloneGraph = walk;`],
])('finds cloneGraph with %s', async (_, extension, source) => {
  expect(await correctEntries(await open(`a.${extension}`, source))).toEqual(['cloneGraph']);
});

test.each([
  [`function clone_graph(node) ${BODY}`, ['clone_graph']],
  [
    `class Solution { used = false; cloneGraph(node) { if (this.used) throw 1; this.used = true; return this.dfs(node); } dfs(node) ${BODY} }`,
    ['Solution.cloneGraph'],
  ],
  [
    `class Solution { cloneGraph = (node) => ${BODY} }\nconst solution = new Solution();`,
    ['Solution.cloneGraph'],
  ],
  [`export default class Solution { static cloneGraph(node) ${BODY} }`, ['Solution.cloneGraph']],
  [
    `function Solution() {}\nSolution.prototype.cloneGraph = function (node) ${BODY}`,
    ['Solution.cloneGraph'],
  ],
  [
    `${CORRECT}\nfunction cloneGraphBFS(node) ${BODY}\nconst cloneGraph2 = (node, memo?: any) => ${BODY}`,
    ['cloneGraph', 'cloneGraphBFS', 'cloneGraph2'],
  ],
  [
    `${CORRECT}\nfunction cloneGraphFastest(node) { const cloneGraph = (node) => ${BODY}; return cloneGraph(node); }`,
    ['cloneGraph', 'cloneGraphFastest'],
  ],
  [
    `${TWO_ARGUMENTS}\nconst cloneGraphMain = (node) => cloneGraph(node, new Map());`,
    ['cloneGraphMain'],
  ],
  [`${TWO_ARGUMENTS}\nexport const solve = (node) => cloneGraph(node, new Map());`, ['solve']],
  [`${NODE}\nfunction deepCopy(node) ${BODY}`, ['deepCopy']],
  [`function other() {}\nexport function deepCopy(node) ${BODY}`, ['deepCopy']],
  [`export default (node) => ${BODY}`, ['default']],
])('chooses entry points in file %#', async (source, entries) => {
  expect(await correctEntries(await open('a.ts', source))).toEqual(entries);
});

test.each([
  [`function cloneGraph(node) { return node; }\n${CORRECT}`, 'cloneGraph'],
  [`var cloneGraph = (node) => node;\n${CORRECT}`, 'cloneGraph'],
  [
    `export const cloneGraph = (node) => node;\ncloneGraph(null);\nconst cloneGraph = (node) => ${BODY}`,
    'cloneGraph',
  ],
  [`export function cloneGraph(node) { return node; }\nexport ${CORRECT}`, 'cloneGraph'],
  [
    `{ const cloneGraph = (node) => node; }\n{ const cloneGraph = (node) => ${BODY} }`,
    'cloneGraph',
  ],
  [
    `class Solution { cloneGraph(node) { return node; } }class Solution { cloneGraph(node) ${BODY} }`,
    'Solution',
  ],
])('lets the last declaration win in file %#, and says so', async (source, name) => {
  const opened = await open('a.ts', source);
  expect(await correctEntries(opened)).toHaveLength(1);
  expect(opened.notes[0]).toMatch(`${name} is declared more than once; the last declaration wins.`);
});

test('in JavaScript a variable replaces a hoisted function, as on the online judge', async () => {
  const opened = await open('a.js', `var cloneGraph = (node) => node;\n${CORRECT}`);
  expect((await opened.subjects[0].firstFailure(CASES)).fault.kind).toBe('shared-node');
  expect(opened.notes).toEqual(['cloneGraph is declared more than once; the one on line 1 wins.']);
});

test('follows relative imports', async () => {
  const others = {
    'lib/index.ts': `import { Node } from '../node.js';\nexport function copy(node) ${BODY}`,
    'node.ts': `export ${NODE}`,
  };
  const opened = await open(
    'a.js',
    `const { copy } = require('./lib');\nconst cloneGraph = (node) => copy(node);`,
    others,
  );
  expect([await correctEntries(opened), opened.notes]).toEqual([['cloneGraph'], []]);
});

test.each([
  `import { Node } from './gone';`,
  `import Node from './gone';`,
  `const { Node } = require('./gone');`,
  `const Node = require('./gone');`,
])('stands in for %s', async (line) => {
  const opened = await open('a.ts', `${line}\n${CORRECT}`);
  expect(await correctEntries(opened)).toEqual(['cloneGraph']);
  expect(opened.notes).toEqual([expect.stringContaining('"./gone" was not found')]);
});

test.each([
  [
    `import { Node, walk } from './gone';\nexport const cloneGraph = (node) => walk(node, Node);`,
    'Cannot find "./gone"',
    1,
  ],
  ['\n\nfunction cloneGraph(node) { ) }', 'does not parse: Unexpected token', 3],
  ['```js\nfunction cloneGraph() { let a;\nlet a; }\n```', 'has already been declared', 3],
  [`${doing('memo.clear();')}\nconst memo = missing();`, 'missing is not defined', 15],
  ['function a(node) {}\nconst b = () => {};', 'could be it: a, b.', undefined],
  ['', 'no function to call', undefined],
  [`${CORRECT}\n//${'x'.repeat(2 ** 20)}`, 'over the limit of 1 MB', undefined],
  [`x = ${'['.repeat(50_000)}`, 'nested too deeply', 1],
])('explains why file %# does not load', async (source, message, line) => {
  const { failure } = await open('a.ts', source);
  expect([failure.kind, failure.message, failure.places[0]?.line]).toEqual([
    'load-error',
    expect.stringContaining(message),
    line,
  ]);
});
