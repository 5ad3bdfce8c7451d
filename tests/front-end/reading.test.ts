/** Which other files an attempt is read with, and how deep its code may nest. */
import path from 'node:path';
import { DEEPEST_NESTING } from '../../harness/languages/front-end/brackets';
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
