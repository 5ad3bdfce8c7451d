import fs from 'node:fs';
import path from 'node:path';
import { discover } from '../../harness/check/discover';
import { solvingBlocks } from '../../harness/check/discover/blocks';
import { rowCalled } from '../../harness/check/discover/names';
import { notJudgedSentences, notJudgedTally, REASONS } from '../../harness/check/discover/reasons';
import { definesEntry } from '../../harness/check/discover/signs';
import { recognise } from '../../harness/languages/recognise';
import { folderWith } from '../support/folder';
import { slashed, testOnUnix } from '../support/platform';
import { BODY, CORRECT } from '../support/sources';

const names = async (...paths) => (await discover(paths)).attempts.map(({ name }) => name);
const fenced = (tag, code) => `\`\`\`${tag}\n${code}\n\`\`\`\n`;

/** What becomes of each file beside a plain attempt: `attempt`, or a reason's key. */
async function fates(files, selection = {}) {
  const folder = folderWith({ 'plain.js': CORRECT, ...files });
  const { attempts, notJudged } = await discover([folder], selection);
  const all = [
    ...attempts.map(({ file }) => [file, 'attempt']),
    ...notJudged.map(({ file, reason }) => [
      file,
      Object.keys(REASONS).find((key) => REASONS[key] === reason),
    ]),
  ];
  return Object.fromEntries(
    all
      .map(([file, fate]) => [slashed(path.relative(folder, file)), fate])
      .filter(([file]) => file !== 'plain.js'),
  );
}

test.each([
  ['x.js', `function solve(node) ${BODY}`, 'attempt'],
  ['x.js', 'var cloneGrpah = function (node) { return node; };', 'attempt'],
  ['x.js', 'function cloneGraph(node) {{{', 'attempt'],
  ['x.js', 'const f = (n) => ({ val: n.val, neighbors: n.neighbors });', 'attempt'],
  ['0133.js', '', 'attempt'],
  ['Clone Graph.ts', '', 'attempt'],
  ['0133-clone-graph/index.js', '', 'attempt'],
  ['133. Clone Graph', CORRECT, 'attempt'],
  ['mine.txt', CORRECT, 'attempt'],
  ['x.js', 'module.exports = (x) => structuredClone(x);', 'unclear'],
  ['x.js', 'export { cloneDeep as default } from "lodash";', 'unclear'],
  ['x.js', 'export { default } from "./plain";', 'noSign'],
  ['x.js', 'const deepCopy = (x) => { for (const k in x) deepCopy(x[k]); };', 'unclear'],
  ['x.js', 'const degree = ({ neighbors }) => neighbors.length;', 'unclear'],
  ['clone-graph/main.js', 'console.log(cloneGraph(null));', 'driver'],
  ['clone-graph/node.js', 'class Node { constructor(val) { this.neighbors = []; } }', undefined],
  ['1133.js', 'const largest = (xs) => Math.max(...xs);', 'noSign'],
  ['islands.js', 'function f(grid) { const neighbors = [...grid]; let copy, val; }', 'noSign'],
  ['list.js', 'const copyRandomList = (head) => new Node(head.val);', 'noSign'],
  ['two_sum.py', 'def two_sum(xs): pass', 'noSign'],
  ['Sum.java', 'class Sum { int[] f(int[] xs) { return xs.clone(); } }', 'noSign'],
  ['a/Main.kt', '', 'foreign'],
  ['a/work.ipynb', '{}', 'unreadable'],
  ['a/work.ipynb', '{ "cells": [] }', 'noCell'],
  ['133.txt', 'To clone it, give each neighbour a Node(node.val) in copy.neighbors.', 'unknown'],
  ['a/work.tar.gz', '', 'archive'],
  ['a/work.pdf', '', 'document'],
  ['a/notes.txt', 'Soon.', 'document'],
  ['a/README.md', 'See my other repository.', 'noBlock'],
  ['README.md', fenced('rust', 'fn clone_graph(node: Link) -> Link { node }'), 'foreign'],
  ['x.test.js', CORRECT, 'test'],
  ['x.test.js', 'test("it", () => cloneGraph(null));', undefined],
  ['__tests__/x.js', CORRECT, 'test'],
  ['testing.js', CORRECT, 'attempt'],
  ['test.js', CORRECT, 'attempt'],
  ['node.js', CORRECT, 'attempt'],
  ['x.config.js', CORRECT, 'attempt'],
  ['133/test_it.py', 'def test_clone_graph(graph):\n    run_clone_graph(graph)', undefined],
  [
    '133/ItTest.java',
    'class ItTest { void cloneGraph(String s) { it.cloneGraph(null); } }',
    undefined,
  ],
  ['133/__init__.py', '', undefined],
  ['README.md', 'Our group.', undefined],
  ['types.d.ts', '', undefined],
  ['package.json', '{}', undefined],
  ['.hidden.js', CORRECT, undefined],
  ['.leetcode/133.clone-graph.js', CORRECT, 'attempt'],
  ['hw3.test.js', `function solve(node) ${BODY}`, 'test'],
  ['node_modules/x/index.js', CORRECT, undefined],
])('%s holding %j is: %s', async (file, text, fate) => {
  expect(await fates({ [file]: text })).toEqual(fate ? { [file]: fate } : {});
});

test.each([
  ['a right one', 'b.neighbors = a.neighbors.map(go);'],
  ['a wrong one', 'b.neighbors = a.neighbors;'],
  ['one that links nothing', 'a.neighbors.forEach(go);'],
  ['one that does not parse', 'b.neighbors = a.neighbors.map(go;'],
])('a solution that never names the kata is an attempt: %s', async (_, linking) => {
  const text = `function go(a) { const b = new Node(); b.val = a.val; ${linking} return b; }`;
  expect(await fates({ 'hw3.js': text })).toEqual({ 'hw3.js': 'attempt' });
});

test('a test or a driver that is named among other files is no second attempt', async () => {
  const folder = folderWith({ 'a.js': CORRECT, 'test_a.js': 'check(cloneGraph(null));' });
  const files = ['a.js', 'test_a.js'].map((file) => path.join(folder, file));
  expect(await names(...files)).toEqual(['a']);
});

test('the submissions that are not judged are named, and counted apart from the rest', async () => {
  const others = [...Array(30).keys()].flatMap((n) => [`two-sum/${n}.kt`, `two-sum/${n}.js`]);
  const folder = folderWith({
    ...Object.fromEntries(others.map((file) => [file, ''])),
    'clone-graph/README.md': 'The problem.',
    'clone-graph/ann.js': CORRECT,
    'clone-graph/bo.kt': '',
    'week3/cy.rs': 'fn clone_graph(node: Link) -> Link { node }',
  });
  const { notJudged } = await discover([folder]);
  expect(notJudgedTally(notJudged)).toBe('2 submissions and 61 other files not judged.');
  expect(notJudgedSentences(notJudged)).toEqual([
    expect.stringMatching(/^Not judged: \S+bo\.kt and \S+cy\.rs \(in a language that/),
    expect.stringMatching(/README\.md \(no code block/),
    'Not judged: 30 files (no sign of this kata; add --all to judge them).',
    'Not judged: 30 other files (in a language that cannot be run).',
  ]);
});

test.each([
  [
    'a header and its driver',
    {
      '133/solution.h': 'class Solution { public: Node* cloneGraph(Node* node) { return node; } };',
      '133/main.cpp': '#include "solution.h"\nint main() { Solution().cloneGraph(nullptr); }',
    },
    { '133/solution.h': 'attempt', '133/main.cpp': 'driver' },
  ],
  [
    'a header and its definitions',
    {
      'include/clone_graph.h': 'class Solution { public: Node* cloneGraph(Node* node); };',
      'src/clone_graph.cpp':
        '#include "clone_graph.h"\nNode* Solution::cloneGraph(Node* node) { return node; }',
    },
    { 'src/clone_graph.cpp': 'attempt' },
  ],
  [
    'a package and its test',
    {
      '133/__init__.py': 'def cloneGraph(node):\n  return node',
      'tests/test_clone_graph.py': 'def test_none():\n  assert cloneGraph(None) is None',
    },
    { '133/__init__.py': 'attempt' },
  ],
  [
    'a module and a check that copies nodes itself',
    {
      'mine.js': `export ${CORRECT}`,
      'try.js':
        'import { cloneGraph } from "./mine";\nconst b = new Node(a.val, a.neighbors);\ncloneGraph(b);',
    },
    { 'mine.js': 'attempt', 'try.js': 'driver' },
  ],
  [
    'a function of another name, its driver and its test',
    {
      'hw3.js': `export function solve(node) ${BODY}`,
      'main.js': 'import { solve } from "./hw3";\nconsole.log(solve(null));',
      'test_hw3.js': `import { solve } from "./hw3";\nfunction model(node) ${BODY}`,
    },
    { 'hw3.js': 'attempt', 'main.js': 'noSign', 'test_hw3.js': 'driver' },
  ],
  [
    'a class and a test that gives its method a name',
    {
      'mine.py': 'class Solution:\n  def cloneGraph(self, node):\n    return node',
      'test_mine.py': 'from mine import Solution\ncloneGraph = Solution().cloneGraph',
    },
    { 'mine.py': 'attempt' },
  ],
  [
    'a reference and a test that has a solution of its own',
    {
      'best.py': 'def clone_graph(node):\n  return node',
      'test_mine.py':
        'import best\nclass Solution:\n  def cloneGraph(self, node):\n    return node',
    },
    { 'best.py': 'attempt', 'test_mine.py': 'test' },
  ],
])('%s are one attempt', async (_, files, expected) => {
  expect(await fates(files)).toEqual(expected);
});

test('a helper belongs to the attempt that imports it, and a solution to nobody', async () => {
  expect(
    await fates({
      'a.js': 'import "./plain";\nexport { default } from "./lib/walk";',
      'lib/walk.js': `export default function (node) ${BODY}`,
      'one.js': 'import { Node } from "./shared";',
      'two.js': 'import { Node } from "./shared";',
      'shared.js':
        'export class Node { constructor(val) { this.val = val; this.neighbors = []; } }',
    }),
  ).toEqual({ 'a.js': 'attempt', 'one.js': 'noSign', 'two.js': 'noSign', 'shared.js': 'noSign' });
});

test('a file that is named needs no sign', async () => {
  const folder = folderWith({ 'x.test.js': '', bare: 'const f = (x) => x;', prose: 'Hello.' });
  const at = (file) => path.join(folder, file);
  expect(await names(at('x.test.js'))).toEqual(['x.test']);
  expect(await names(at('bare'))).toEqual(['bare']);
  await expect(names(at('prose'))).rejects.toThrow('add an extension');
});

testOnUnix('links that lead nowhere, or to a folder, are mentioned', async () => {
  const folder = folderWith({ 'a.js': CORRECT });
  fs.symlinkSync('gone', path.join(folder, 'b.js'));
  fs.symlinkSync('.', path.join(folder, 'c'));
  expect((await discover([folder])).notJudged.map(({ reason }) => reason)).toEqual([
    REASONS.unreadable,
    REASONS.link,
  ]);
});

test('--all and --language choose files', async () => {
  const files = { 'x.js': '', 'y.ts': CORRECT };
  expect(await fates(files, { all: true })).toEqual({ 'x.js': 'attempt', 'y.ts': 'attempt' });
  expect(await fates(files, { language: ['javascript'] })).toEqual({
    'x.js': 'noSign',
    'y.ts': 'unwanted',
  });
});

test.each([
  'old',
  'old/',
  'a/old',
  './a/old',
  'a/**',
  '**/old/**',
  '*.ts',
  'x.ts',
  'a/*/x.{ts,py}',
])('--exclude %s leaves out a/old/x.ts', async (glob) => {
  expect(await fates({ 'a/old/x.ts': CORRECT, 'bold.js': CORRECT }, { exclude: [glob] })).toEqual({
    'a/old/x.ts': 'excluded',
    'bold.js': 'attempt',
  });
});

describe('names', () => {
  const files = ['ann/week/x.js', 'bo/x.js', 'y.js', 'y.ts', 'z.js'];
  const folder = folderWith({
    ...Object.fromEntries(files.map((file) => [file, CORRECT])),
    'z.md': fenced('js', CORRECT).repeat(2),
  });

  test('are paths from the folder given, and no file is judged twice', async () => {
    expect(await names(folder, path.join(folder, 'bo'))).toEqual([
      'ann/week/x',
      'bo/x',
      'y.js',
      'y.ts',
      'z',
      'z.md#1',
      'z.md#2',
    ]);
    expect(await names(path.join(folder, 'ann/week'), path.join(folder, 'bo'))).toEqual([
      'week/x',
      'bo/x',
    ]);
  });

  test('do not depend on what is left out', async () => {
    expect((await discover([folder], { language: ['typescript'] })).attempts[0].name).toBe('y.ts');
    expect((await discover([folder], { exclude: ['*.js'] })).attempts[0].name).toBe('y.ts');
  });

  test('that were saved are matched by any unmistakable part of the path', async () => {
    const rows = (await discover([folder])).attempts.map((each) => ({
      ...each,
      entry: 'cloneGraph',
    }));
    const meant = ['week/x', 'bo/x', 'z.js', 'x', 'k/x'].map((name) => rowCalled(name, rows)?.name);
    expect(meant).toEqual(['ann/week/x', 'bo/x', 'z', undefined, undefined]);
  });
});

test('finding nothing is an error', async () => {
  await expect(names(folderWith())).rejects.toThrow('There is no attempt');
  await expect(names(folderWith({ 'a.rs': '' }))).rejects.toThrow(/Not judged: .*a\.rs/);
  await expect(names('no/such/place')).rejects.toThrow('no such file or folder');
});

const SAMPLES = [
  ['javascript', CORRECT],
  [
    'javascript',
    '/** @param {Node} node: Node */\nconst cloneGraph = (n) => n ? new Node(n.val) : Node.none;',
  ],
  ['javascript', 'class Solution {\n  cloneGraph(node) {\n    return node;\n  }\n}'],
  ['typescript', 'function cloneGraph(node: _Node | null): _Node | null {\n  return node;\n}'],
  [
    'python',
    "class Solution:\n    def cloneGraph(self, node: 'Node') -> 'Node':\n        return node",
  ],
  ['python', 'def clone_graph(node):  # function (x) {\n    return node'],
  ['go', 'func cloneGraph(node *Node) *Node {\n\treturn node\n}'],
  ['java', 'class Solution {\n  public Node cloneGraph(Node node)\n  {\n    return node;\n  }\n}'],
  ['cpp', 'Node *cloneGraph(Node *node) {\n  return node;\n}'],
  [undefined, 'fun cloneGraph(node: Node?): Node? = node'],
  [undefined, 'public class Solution {\n  public Node CloneGraph(Node node) { return node; }\n}'],
  [undefined, 'class Solution {\n  func cloneGraph(_ node: Node?) -> Node? { node }\n}'],
  [undefined, 'def cloneGraph(node)\n  node\nend'],
  [undefined, 'function cloneGraph(node):\n  for each neighbour, copy it'],
];

test.each(SAMPLES)('%s is the language of %j', (language, code) => {
  expect([recognise(code), definesEntry(code)]).toEqual([language, true]);
});

test.each([
  'if (same(a, cloneGraph(a))) {',
  'const { cloneGraph } = require("./a");',
  'const cloneGraph = require("./a");',
  'def test_clone_graph(self):',
  '// function cloneGraph(node) {',
])('%j defines no entry point', (code) => {
  expect(definesEntry(code)).toBe(false);
});

describe('a write-up', () => {
  const one = 'const cloneGraph = (node) => node;';

  test.each([
    ['a tag with more after it', `Text.\n${fenced('JS title="a"', one)}`, [3, 3]],
    ['no tag', fenced('', one), [2, 2]],
    ['tildes', `~~~javascript\n${one}\n~~~`, [2, 2]],
    ['a fence in a list', `1. First:\n\n   \`\`\`js\n   ${one}\n   \`\`\``, [4, 4]],
    ['a longer fence', `\`\`\`\`js\n/*\n\`\`\`\n*/\n${one}\n\`\`\`\``, [2, 5]],
    ['no closing fence', `\`\`\`js\n${one}`, [2, 2]],
    ['indentation alone', `Text.\n\n    ${one}\nMore.`, [3, 3]],
    ['a function of another name', fenced('js', `const copy = (node) => ${BODY}`), [2, 13]],
  ])('has its block found, with %s', (_, text, lines) => {
    expect(solvingBlocks(text)).toEqual([{ language: 'javascript', lines }]);
  });

  test.each([
    [`> \`\`\`js\n> ${one}\n> \`\`\``, 'unfenced'],
    [`{% highlight js %}\n${one}\n{% endhighlight %}`, 'unfenced'],
    [
      fenced('kotlin', 'class Solution { fun cloneGraph(node: Node?): Node? { return node } }'),
      'foreign',
    ],
    [`Begin with \`${one}\`.\n${fenced('js', one)}`, 'attempt'],
  ])('is mentioned if it has a solution that cannot be run: %j', async (text, fate) => {
    expect(await fates({ 'a.md': text })).toEqual({ 'a.md': fate });
  });

  test('has only its solutions judged', () => {
    const others = [
      fenced('js', 'var cloneGraph = function(node) {\n  // your code\n};'),
      fenced('python', 'class Solution:\n    def cloneGraph(self, node):\n        pass'),
      fenced('js', 'console.log(cloneGraph(null));'),
      fenced('js', `function dfs(node) ${BODY}`),
      fenced('', 'function cloneGraph(node):\n  copy each neighbour'),
      fenced('text', 'Input: adjList = [[2],[1]]'),
    ];
    expect(solvingBlocks([fenced('ts', one), ...others].join('\n'))).toEqual([
      { language: 'typescript', lines: [2, 2] },
    ]);
  });
});
