/** Which other files an attempt is read with, and how deep its code may nest. */
import path from 'node:path';
import { DEEPEST_NESTING, refuseDeepNesting } from '../../harness/languages/front-end/brackets';
import { drafted } from '../support/reading';

const GO_NODE = 'type Node struct { Val int; Neighbors []*Node }';

test.each([
  [
    'go',
    'package p\nfunc cloneGraph(n *Node) *Node { push(); pop(); return n }',
    {
      'a-list.go': 'package p\ntype Node struct { Next *Node }',
      'b-rival.go': 'package p\nfunc cloneGraph(n *Node) *Node { return n }\nfunc push() {}',
      'c_test.go': 'package p\nfunc push() {}',
      'd-stranger.go': 'package q\nfunc push() {}',
      'node.go': `package p\n${GO_NODE}`,
      'queue.go': 'package p\nfunc pop() {}',
    },
    ['node.go', 'queue.go'],
  ],
  [
    'go',
    'package p\nimport "x.org/mine/kit"\nfunc cloneGraph(n *kit.Node) *kit.Node { return n }',
    { 'go.mod': 'module x.org/mine', 'kit/node.go': `package kit\n${GO_NODE}` },
    ['node.go'],
  ],
  [
    'java',
    'import kit.Table;\nclass Solution { Node cloneGraph(Node n) { return new Table().of(n); } void demo() { new Other(); } }',
    {
      'Node.java': 'class Node { int val; Node next; }',
      'Other.java': 'class Other {}',
      'kit/Table.java': 'package kit;\npublic class Table extends Base {}',
      'kit/Base.java': 'package kit;\nclass Base {}',
    },
    ['Table.java', 'Base.java'],
  ],
  [
    'cpp',
    '#include "walk.h"\n#include <vector>\nNode* cloneGraph(Node* n) { return walk(n); }',
    {
      'include/walk.h': 'Node* walk(Node*);',
      'src/walk.cpp': 'Node* walk(Node* n) { return n; }',
      vector: '',
    },
    ['walk.h', 'walk.cpp'],
  ],
  [
    'py',
    'def cloneGraph(n):\n    from kit import walk\n    return walk.go(n)',
    { 'kit/walk.py': 'from . import table', 'kit/table.py': '' },
    ['walk.py', 'table.py'],
  ],
  [
    'ts',
    "import { walk } from './kit';\nconst cloneGraph = (n) => walk(n);",
    { 'kit/index.js': "require('../table');", 'table.ts': '' },
    ['index.js', 'table.ts'],
  ],
])(
  '%s, file %#, is read with what it needs, and not with rivals or other problems',
  async (extension, text, beside, others) => {
    const { reading } = await drafted(extension, text, { beside });
    expect(reading.outlines.slice(1).map(({ source }) => path.basename(source.file))).toEqual(
      others,
    );
  },
);

test('a file that only imports its solution is judged by that', async () => {
  const beside = { 'solution.h': 'struct Solution { Node* cloneGraph(Node* n) { return n; } };' };
  const { reading } = await drafted(
    'cpp',
    '#include "solution.h"\nint main() { Solution().cloneGraph(0); }',
    { beside },
  );
  expect(reading.entries.map((each) => each.path)).toEqual(['Solution.cloneGraph']);
});

describe.each([
  ['cpp', 'vector<', 'int', '>', 'using T = %;'],
  ['java', 'List<', 'Node', '>', 'class A { % a; }'],
  ['go', '(', '1', ')', 'var a = %'],
  ['py', '[', '1', ']', 'a = %'],
  ['ts', '{a:', '1', '}', 'a = %'],
])('nesting in %s', (extension, open, inner, close, line) => {
  const nested = (depth) =>
    `\n${line.replace('%', open.repeat(depth) + inner + close.repeat(depth))}\n`;

  test('is read up to the limit', async () => {
    const { reading } = await drafted(extension, nested(DEEPEST_NESTING - 1));
    expect(reading.declarations).not.toEqual([]);
  });

  test.each([DEEPEST_NESTING + 1, 40_000])('is refused at %d', async (depth) => {
    await expect(drafted(extension, nested(depth))).rejects.toMatchObject({
      message: expect.stringContaining(`the limit is ${DEEPEST_NESTING}`),
      place: { line: 2 },
    });
  });
});

test.each([
  ['cpp', 'if (a < b) a = a << 1;\n', 'void f() { % }'],
  ['java', 'String s = "((("; // [[[\n', 'class A { void f() { % } }'],
  ['go', 'if a < b { a++ }\n', 'func f() { % }'],
  ['go', 'a = b < c\n', 'func f() {\n% }'],
  ['py', 'a = b < c\n', '%'],
  ['js', 'a < b,\n', 'f(% 1)'],
])('in %s, many of %j are no nesting', async (extension, line, around) => {
  const { reading } = await drafted(
    extension,
    around.replace('%', line.repeat(2 * DEEPEST_NESTING)),
  );
  expect(reading.declarations).not.toEqual([]);
});

const JAVA_USER = 'class Solution { Node cloneGraph(Node n) { return Kit.of(n); } }';
const GO_USER =
  'package p\nfunc cloneGraph(n *Node) *Node { var q Queue; q.push(); pop(); return n }';

test.each([
  ['java', JAVA_USER, 'Kit.java', 'class Kit {}', true],
  ['java', JAVA_USER, 'Kit.java', 'class Other { Kit kit; }', false],
  ['java', JAVA_USER, 'Kit.java', 'package other;\nclass Kit {}', false],
  ['java', JAVA_USER, 'Kit.java', `class Kit { int a = ${'('.repeat(300)} }`, false],
  ['java', JAVA_USER, 'Kit.java', 'class Kit { Node cloneGraph(Node n) {} }', true],
  ['java', JAVA_USER, 'Node.java', 'class Node { List<Node> all; }', true],
  ['java', JAVA_USER, 'Node.java', 'class Node { List<Integer> all; }', false],
  [
    'java',
    JAVA_USER,
    'Node.java',
    'class Node { List<Node> all() {} class A { Node[] all; } }',
    false,
  ],
  ['java', `import other.Kit;\n${JAVA_USER}`, 'Kit.java', 'package other;\nclass Kit {}', true],
  ['java', `${JAVA_USER} class Kit {}`, 'Kit.java', 'class Kit {}', false],
  ['java', 'class Solution { Kit kit; }', 'Kit.java', 'class Kit {}', false],
  ['go', GO_USER, 'a.go', 'package p\ntype Node = kit.Node', true],
  ['go', GO_USER, 'a.go', 'package p\nfunc (q Other) push() {}', true],
  ['go', GO_USER, 'a.go', 'package p\nfunc (q Other) pop() {}', false],
  ['go', GO_USER, 'a.go', 'package p\nfunc push() {}', false],
  ['go', GO_USER, 'a.go', 'package p\ntype Other struct { push int }', false],
  ['go', GO_USER, 'a.go', 'package p\nimport "pop"', false],
  ['go', GO_USER, 'a.go', 'package p\nvar clonedGraph, cloneGraphs int\nfunc pop() {}', true],
])(
  '%s, sibling %#, is taken only if it has what is meant',
  async (extension, text, name, sibling, isTaken) => {
    const { reading } = await drafted(extension, text, { beside: { [name]: sibling } });
    expect(reading.outlines).toHaveLength(isTaken ? 2 : 1);
  },
);

test('files that import each other are each read once', async () => {
  const beside = { 'a.py': 'import b', 'b.py': 'import a' };
  expect((await drafted('py', 'import a, b', { beside })).reading.outlines).toHaveLength(3);
});

test.each([
  [99, true],
  [100, false],
])('a chain of %d siblings is read: %s', async (length, isRead) => {
  const chain = Array.from({ length }, (_, at) => [
    `K${at}.java`,
    `class K${at} extends K${at + 1} {}`,
  ]);
  const read = drafted('java', JAVA_USER.replace('Kit', 'K0'), {
    beside: Object.fromEntries(chain),
  });
  if (isRead) expect((await read).reading.outlines).toHaveLength(100);
  else await expect(read).rejects.toThrow('It needs more than 100 files beside it.');
});

test.each([
  ['def solve(n): return cloneGraph(n)', 'cloneGraph', 'solve'],
  ['def show(n): cloneGraph(n)', 'cloneGraph', 'cloneGraph'],
  ['def solve(n): return n', 'cloneGraph', 'cloneGraph'],
  ['def cloneGraphA(n): return n', 'cloneGraph', 'cloneGraphA'],
  ['def solve(n): return n', 'copy', 'solve'],
])('%j, beside an imported %s, is judged by %s', async (text, imported, entry) => {
  const beside = { 'kit.py': `def ${imported}(n): return n` };
  const { reading } = await drafted('py', `from kit import ${imported}\n${text}`, { beside });
  expect(reading.entries.map(({ name }) => name)).toEqual([entry]);
});

test.each([
  ['a < b;', true],
  ['f(a < b)', true],
  ['a < b &&', true],
  ['a < b ||', true],
  ['a <= b,', true],
  ['a<b>,', true],
  ['a<b->c,', false],
  ['(a > b,', false],
  ['(a;', false],
  ['(a && b', false],
])('in C++, many of %j are within the limit: %s', (piece, fits) => {
  const text = piece.repeat(DEEPEST_NESTING + 1);
  const refuse = () => refuseDeepNesting({ file: 'a', text, language: 'cpp' }, /"/g, true);
  if (fits) expect(refuse).not.toThrow();
  else
    expect(refuse).toThrow(
      expect.objectContaining({ hint: 'give the inner parts names of their own.' }),
    );
});
