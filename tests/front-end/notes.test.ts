import { wordNotes } from '../../harness/languages/front-end/notes';
import { drafted } from '../support/reading';

const ENTRY = 'def cloneGraph(n): return n\n';

test.each([
  ['py', ENTRY, []],
  ['py', 'x = 1', []],
  ['py', 'def copy(n): return n', ['copy was judged; the online judge calls cloneGraph.']],
  [
    'py',
    'def cloneGraphA(n): return n\ndef cloneGraphB(n): return n',
    ['cloneGraphA and cloneGraphB were judged; the online judge calls cloneGraph.'],
  ],
  ['py', `${ENTRY}def cloneGraphA(n): return n`, []],
  [
    'py',
    `${ENTRY}def cloneGraphA(): pass`,
    ['cloneGraphA was not judged; to judge it, add --entry cloneGraphA.'],
  ],
  [
    'py',
    `${ENTRY}def cloneGraphA(): pass\ndef cloneGraphB(): pass`,
    ['cloneGraphA and cloneGraphB were not judged; to judge one, add --entry cloneGraphA.'],
  ],
  [
    'py',
    '# cloneGraph()\ndef copy(n):\n  return n\n  def cloneGraph (n): pass',
    [
      'copy was judged; the online judge calls cloneGraph.',
      'The cloneGraph on line 4 is no function that the online judge could call.',
    ],
  ],
  [
    'py',
    'def cloneGraph(n, m): return n\ndef copy(n): return cloneGraph(n, n)',
    [
      'copy was judged; the online judge calls cloneGraph.',
      'cloneGraph was not judged; to judge it, add --entry cloneGraph.',
    ],
  ],
  ['py', `class A:\n  ${ENTRY.replace('(n', '(self, n')}class Solution(A): pass`, []],
  [
    'py',
    ENTRY + ENTRY + ENTRY,
    ['cloneGraph is declared more than once; the last declaration wins.'],
  ],
  [
    'py',
    `${ENTRY}class A:\n  def f(self): pass\n  def f(self): pass\nclass A:\n  def f(self): pass`,
    ['A is declared more than once; the last declaration wins.'],
  ],
  [
    'js',
    'var cloneGraph = (n) => n;\nfunction cloneGraph(n) {}',
    ['cloneGraph is declared more than once; the one on line 1 wins.'],
  ],
  ['go', 'func cloneGraph(n *Node) *Node {}\nfunc cloneGraph(n *Node) *Node {}', []],
  ['go', 'func cloneGraph(n *kit.Node) *kit.Node { return n.Label }', []],
  [
    'go',
    'func cloneGraph(n *Vertex) *Vertex {}',
    ['The file does not define Vertex, so a node class stands in; the online judge calls it Node.'],
  ],
  [
    'go',
    'type Vertex struct { ID int; Neighbors []*Vertex }\nfunc cloneGraph(n *Vertex) *Vertex {}',
    [
      "The file's node class has ID and Neighbors, so its input does too; the online judge uses Val and Neighbors.",
    ],
  ],
  [
    'go',
    'type Node struct { Val int; Out []*Node }\nfunc cloneGraph(n *Node) *Node {}',
    [
      "The file's node class has Val and Out, so its input does too; the online judge uses Val and Neighbors.",
    ],
  ],
])('in %s, %j gets %j', async (extension, text, notes) => {
  expect(wordNotes(await drafted(extension, text), [])).toEqual(notes);
});

test('nothing is said of the rows when a function was asked for', async () => {
  const draft = await drafted('py', `${ENTRY}def f(n): pass\ndef cloneGraphA(): pass`, {
    entry: 'f',
  });
  expect(wordNotes(draft, [])).toEqual([]);
});

test('a name that another file declares twice is not mentioned', async () => {
  const beside = { 'kit.py': 'def f(): pass\ndef f(): pass' };
  expect(wordNotes(await drafted('py', `import kit\n${ENTRY}`, { beside }), [])).toEqual([]);
});

test('of many failures in demo code, three are told', async () => {
  const demos = [...'abcde'].map((text) => ({ type: 'demo', text, refused: false }) as const);
  expect(
    wordNotes(await drafted('py', ENTRY), [...demos, { type: 'stand-in', name: 'kit' }]),
  ).toEqual([
    ...[...'abc'].map((text) => `Demo code failed, and was passed over: ${text}.`),
    '"kit" was not found; the harness\'s node class stands in.',
    'Demo code also failed in 2 more places.',
  ]);
});
