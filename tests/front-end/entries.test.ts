/** The entry rule, with each of its cases written once and put into every language. */
import { wordNotes } from '../../harness/languages/front-end/notes';
import { drafted } from '../support/reading';

/** Each makes a function from its name, its parameters, and the expression that it returns, if any. */
const FUNCTIONS = {
  js: (name, parameters, result) =>
    `function ${name}(${parameters}) { ${parameters.includes('rows') ? 'rows.length;' : ''} ${result ? `return ${result};` : ''} }`,
  ts: (name, parameters, result) =>
    `const ${name} = (${parameters.map((each) => `${each}: ${each === 'rows' ? 'number[][]' : 'Node'}`)}) => { ${result ? `return ${result};` : ''} };`,
  py: (name, parameters, result) =>
    `def ${name}(${parameters.map((each) => (each === 'rows' ? 'rows: List[int]' : each))}):\n    ${result ? `return ${result}` : 'pass'}`,
  go: (name, parameters, result) =>
    `func ${name}(${parameters.map((each) => `${each} ${each === 'rows' ? '[][]int' : '*Node'}`)}) ${result ? `*Node { return ${result} }` : '{}'}`,
  java: (name, parameters, result) =>
    `${result ? 'Node' : 'void'} ${name}(${parameters.map((each) => `${each === 'rows' ? 'int[][]' : 'Node'} ${each}`)}) { ${result ? `return ${result};` : ''} }`,
  cpp: (name, parameters, result) =>
    `${result ? 'Node*' : 'void'} ${name}(${parameters.map((each) => `${each === 'rows' ? 'vector<int>' : 'Node*'} ${each}`)}) { ${result ? `return ${result};` : ''} }`,
};

/** Functions as `name(parameters) result`, the rows, and what a note says was passed over. */
const RULE = {
  'a guard does not displace it': [
    ['cloneGraph(n) n', 'cloneGraphSafe(n) cloneGraph(n)'],
    ['cloneGraph'],
    ['cloneGraphSafe'],
  ],
  'nor does a caller with another name': [
    ['cloneGraph(n) n', 'solve(n) cloneGraph(n)'],
    ['cloneGraph'],
  ],
  'what serves it has no row': [
    ['cloneGraph(n) cloneGraphDfs(n)', 'cloneGraphDfs(n) n'],
    ['cloneGraph'],
    ['cloneGraphDfs'],
  ],
  'nor has what serves it through another': [
    ['cloneGraph(n) walk(n)', 'walk(n) cloneGraphDfs(n)', 'cloneGraphDfs(n) n'],
    ['cloneGraph'],
    ['cloneGraphDfs'],
  ],
  'no word makes a variant a demo': [
    ['cloneGraph(n) n', 'cloneGraphWithLog(n) n', 'testedCloneGraph(n) n'],
    ['cloneGraph', 'cloneGraphWithLog', 'testedCloneGraph'],
  ],
  'variants may share a helper': [
    ['cloneGraphA(n) walk(n)', 'cloneGraphB(n) walk(n)', 'walk(n) n'],
    ['cloneGraphA', 'cloneGraphB'],
  ],
  "a variant's own helper has no row": [
    ['cloneGraph(n) n', 'cloneGraphB(n) cloneGraphBStep(n)', 'cloneGraphBStep(n) n'],
    ['cloneGraph', 'cloneGraphB'],
    ['cloneGraphBStep'],
  ],
  'a variant returns a value': [
    ['cloneGraph(n) n', 'showCloneGraph(n)'],
    ['cloneGraph'],
    ['showCloneGraph'],
  ],
  'a variant takes one node': [
    ['cloneGraph(n) n', 'cloneGraphOf(rows) made', 'cloneGraphTo(n,m) n'],
    ['cloneGraph'],
    ['cloneGraphOf', 'cloneGraphTo'],
  ],
  'with more parameters it is a row': [['cloneGraph(n,m) n', 'other(n) n'], ['cloneGraph']],
  'unless a function of one node wraps it': [
    ['cloneGraph(n,m) n', 'deep(n) cloneGraph(n,n)'],
    ['deep'],
    ['cloneGraph'],
  ],
  'it may have forgotten its result': [['cloneGraph(n)', 'copy(n) n'], ['cloneGraph']],
  'snake case': [['clone_graph(n) n', 'copy(n) n'], ['clone_graph']],
  'else one named for copying': [
    ['around(n) n', 'deepCopy(n) copyOne(n)', 'copyOne(n) n'],
    ['deepCopy'],
  ],
  'else the only one that serves no other': [
    ['walk(n) n', 'solve(n) walk(n)', 'build(rows) made', 'main()'],
    ['solve'],
  ],
  'else none': [['first(n) n', 'second(n) n'], []],
};

describe.each(Object.entries(FUNCTIONS))('in %s', (extension, write) => {
  const fileOf = (functions) =>
    functions
      .map((each) => /(\w+)\((.*?)\) ?(.*)/.exec(each))
      .map(
        ([, name, parameters, result]) =>
          `${write(name, parameters.split(',').filter(Boolean), result)}\n`,
      )
      .join('');

  test.each(Object.keys(RULE))('%s', async (name) => {
    const [functions, rows, passedOver = []] = RULE[name];
    for (const order of [functions, functions.toReversed()]) {
      const draft = await drafted(extension, fileOf(order));
      expect(draft.reading.entries.map((each) => each.name).sort()).toEqual(rows.toSorted());
      const note = wordNotes(draft, []).find((each) => each.includes('--entry')) ?? '';
      expect([...new Set(note.match(/\w*clone_?graph\w*/gi) ?? [])].sort()).toEqual(
        passedOver.toSorted(),
      );
    }
  });

  test('any function can be asked for', async () => {
    const text = fileOf(['cloneGraph(n) walk(n)', 'walk(n) n']);
    const { reading } = await drafted(extension, text, { entry: 'walk' });
    expect([reading.entries, reading.rows].map(([{ name }]) => name)).toEqual([
      'walk',
      'cloneGraph',
    ]);
  });
});

test.each([
  [
    'py',
    'class Base:\n  def cloneGraph(self, n): return n\nclass Solution(Base): pass',
    ['Solution.cloneGraph'],
  ],
  [
    'py',
    'class Base(ABC):\n  @abstractmethod\n  def cloneGraph(self, n): ...\nclass Solution(Base):\n  def cloneGraph(self, n): return n',
    ['Solution.cloneGraph'],
  ],
  [
    'py',
    'class Base:\n  def cloneGraph(self, n): raise NotImplementedError\nclass A(Base):\n  def cloneGraph(self, n): return n',
    ['A.cloneGraph'],
  ],
  [
    'py',
    'def cloneGraph(n): return n\nclass Solution:\n  def cloneGraph(self, n): return cloneGraph(n)',
    ['Solution.cloneGraph'],
  ],
  [
    'py',
    'def cloneGraph(n): return n\ndef run_clone_graph(rows):\n  return cloneGraph(build(rows))',
    ['cloneGraph'],
  ],
  [
    'py',
    'class Solution:\n  def walk(self, n): return n\n  cloneGraph = walk',
    ['Solution.cloneGraph'],
  ],
  [
    'js',
    'class Base { cloneGraph(n) { return n; } }\nclass Solution extends Base {}',
    ['Solution.cloneGraph'],
  ],
  [
    'js',
    'const cloneGraph = memoize((n) => n);\nconst clonedGraph = cloneGraph(null);',
    ['cloneGraph'],
  ],
  [
    'js',
    'const ways = { cloneGraphA(n) { return n; }, cloneGraphB: (n) => n };',
    ['ways.cloneGraphA', 'ways.cloneGraphB'],
  ],
  [
    'ts',
    'interface Cloner { cloneGraph(n: Node): Node }\nclass Solution implements Cloner { cloneGraph(n: Node) { return n; } }',
    ['Solution.cloneGraph'],
  ],
  [
    'java',
    'interface Cloner { Node cloneGraph(Node n); }\nclass Solution implements Cloner { public Node cloneGraph(Node n) { return n; } }',
    ['Solution.cloneGraph'],
  ],
  [
    'java',
    'abstract class Base { Node cloneGraph(Node n) { return n; } }\nclass Solution extends Base {}',
    ['Solution.cloneGraph'],
  ],
  [
    'java',
    'class Outer { class Solution { Node cloneGraph(Node n) { return n; } } }',
    ['Outer.Solution.cloneGraph'],
  ],
  [
    'java',
    'class Solution { Node cloneGraph(Node n) { return n; } Node cloneGraphOld(Node n) { return cloneGraph(n, null); } Node cloneGraph(Node n, Map m) { return n; } }',
    ['Solution.cloneGraph', 'Solution.cloneGraphOld'],
  ],
  [
    'java',
    'class Solution { Node cloneGraph(Node n) { return n; } }\nclass Bfs { Node cloneGraph(Node n) { return n; } }',
    ['Solution.cloneGraph', 'Bfs.cloneGraph'],
  ],
  [
    'cpp',
    'namespace a { class Solution { public: Node* cloneGraph(Node* n); }; }\nNode* a::Solution::cloneGraph(Node* n) { return n; }',
    ['a.Solution.cloneGraph'],
  ],
  [
    'cpp',
    'class Solution { Node* cloneGraphStep(Node* n) { return n; } public: Node* cloneGraph(Node* n) { return n; } };',
    ['Solution.cloneGraph'],
  ],
  [
    'js',
    'function bfs(n) { return n; }\nconst cloneGraph = walk.bind(null, new Map());',
    ['cloneGraph'],
  ],
  ['js', 'const cloneGraph = cached((n) => n && cloneGraph(n.next));', ['cloneGraph']],
  ['py', 'def cloneGraphBfs(n): return n\nclone_graph = cloneGraphBfs(None)', ['cloneGraphBfs']],
  [
    'java',
    'class A { Node bfs(Node n) { return n; } @Override public Node clone(Node n) { return n; } }',
    ['A.clone'],
  ],
  [
    'py',
    'class A:\n  def __deepcopy__(self, memo): return self\ndef solve(n): return n',
    ['solve'],
  ],
  ['cpp', 'auto cloneGraph = [](Node* n) -> Node* { return n; };', ['cloneGraph']],
  ['go', 'var cloneGraph = func(n *Node) *Node { return n }', ['cloneGraph']],
  ['go', 'func dfs(n *Node) *Node { return n }\nvar cloneGraph = dfs', ['cloneGraph']],
  [
    'go',
    'func main() {\n\tif x {\n}\n}\nfunc cloneGraph(n *Node) *Node { return n }\nfunc TestCloneGraph(t *testing.T) { cloneGraph(nil) }',
    ['cloneGraph'],
  ],
])('in %s, %j has the rows %j', async (extension, text, rows) => {
  const { reading } = await drafted(extension, text);
  expect(reading.entries.map(({ path }) => path)).toEqual(rows);
});

test.each([
  // The online judge's own, of several with its name.
  ['def clone_graph(n): return n\ndef cloneGraph(n): return clone_graph(n)', ['cloneGraph']],
  [
    'class A:\n  def cloneGraph(self, n): return n\ndef cloneGraph(n): return A().cloneGraph(n)',
    ['cloneGraph'],
  ],
  ['class Solution:\n  def cloneGraph(self): pass\ndef cloneGraph(n, m): pass', ['cloneGraph']],
  ['class A:\n  def cloneGraph(self, n): pass\ndef cloneGraph(n, m): pass', ['A.cloneGraph']],
  ['class A:\n  def cloneGraph(self, n, m): pass\ndef cloneGraph(n: int): pass', ['A.cloneGraph']],
  ['class A:\n  def cloneGraph(self): pass\ndef copy(n): return n', ['copy']],
  ['class Solution:\n  def cloneGraph(self): pass\ndef copy(n): return n', ['Solution.cloneGraph']],
  ['def cloneGraph(): pass\ndef copy(n): return n', ['cloneGraph']],
  ['def cloneGraph(n, m=1, k=2): return n\ndef copy(n): return cloneGraph(n, 1)', ['cloneGraph']],
  ['def cloneGraph(n, m, k=2): return n\ndef copy(n): return cloneGraph(n, 1)', ['copy']],
  [
    'def cloneGraph(n, m): return n\ndef copy(n): return cloneGraph(n), other(n, n)',
    ['cloneGraph'],
  ],
  ['def cloneGraph(n, m): return n\ndef copy(n): return n.val, cloneGraph', ['cloneGraph']],
  // Drivers.
  ['def cloneGraph(n, m): return n\ndef run(k): return cloneGraph(build(), k.a)', ['run']],
  ['def cloneGraph(n, m): return n\ndef run(k): return cloneGraph(build(), {})', ['cloneGraph']],
  [
    'def cloneGraphA(n): return n\ndef try_clone_graph(k): return cloneGraphA(build(k))',
    ['cloneGraphA'],
  ],
  ['def cloneGraphA(n): return cloneGraphA(n[0:1].a)\ndef f(): pass', ['cloneGraphA']],
  ['def cloneGraphA(n): return cloneGraphA(first(n))\ndef copy(n): return n', ['cloneGraphA']],
  // Circles of calls.
  [
    'def cloneGraphA(n): return cloneGraphB(n)\ndef cloneGraphB(n): return cloneGraphA(n)',
    ['cloneGraphA', 'cloneGraphB'],
  ],
  [
    'def cloneGraphA(n): return cloneGraphB(n)\ndef cloneGraphB(n): return cloneGraphA(n), cloneGraphC(n)\ndef cloneGraphC(n): return n\ndef cloneGraphD(n): return n',
    ['cloneGraphA', 'cloneGraphB', 'cloneGraphD'],
  ],
  // With none of those.
  ['def cloneGraphA(n): pass\ndef cloneGraphB(n, m): pass\ndef walk(n): return n', ['cloneGraphA']],
  ['def show_clone_graph(n): walk(n)\ndef walk(n): return n', ['walk']],
  ['def cloneGraphA(n, m): pass\ndef cloneGraphB(): pass', ['cloneGraphA']],
  ['def f(a, b): pass', ['f']],
  // Inheritance.
  [
    'class A:\n  def cloneGraph(self, n): return n\nclass B(A):\n  def cloneGraph(self, n): return n',
    ['A.cloneGraph', 'B.cloneGraph'],
  ],
  ['class A:\n  def cloneGraph(self, n): return n\nclass B(A): pass', ['B.cloneGraph']],
  [
    'class Solution:\n  def cloneGraph(self, n): return n\nclass B(Solution): pass',
    ['Solution.cloneGraph'],
  ],
  [
    'class A:\n  def cloneGraph(self, n): return n\nclass B(A):\n  def cloneGraph(self, n): return n\nclass C(B): pass',
    ['A.cloneGraph', 'C.cloneGraph'],
  ],
  // Variables.
  [
    'def walk(n): return n\nclass Walk: pass\ncloneGraphA = walk\ncloneGraphB = Walk\ncloneGraphC = make()',
    ['cloneGraphA'],
  ],
  [
    'cloneGraph = None\nclass A:\n  @abstractmethod\n  def cloneGraphA(self, n): return n',
    ['cloneGraph'],
  ],
])('in Python, %j has the rows %j', async (text, rows) => {
  const { reading } = await drafted('py', text);
  expect(reading.entries.map(({ path }) => path)).toEqual(rows);
});

test.each([
  ['js', 'function a(n) { return n; }\nexport function b(n) { return n; }', ['b']],
  ['java', 'class A { Node cloneGraph; Node copy(Node n) { return n; } }', ['A.copy']],
  [
    'cpp',
    'Node* cloneGraphA(Node* n, int = 0);\nNode* cloneGraphA(Node* n, int d) { return n; }\nNode* copy(Node* n) { return n; }',
    ['cloneGraphA'],
  ],
  [
    'cpp',
    'Node* cloneGraphA(Node* n = 0);\nNode* cloneGraphA(Node* n, int d) { return n; }\nNode* copy(Node* n) { return n; }',
    ['copy'],
  ],
  [
    'cpp',
    'class A { Node* cloneGraphA(Node*); public: Node* copy(Node* n) { return n; } };\nNode* A::cloneGraphA(Node* n) { return n; }',
    ['A.copy'],
  ],
  ['cpp', 'int cloneGraphSize(Node* n) { return 1; }\nNode* copy(Node* n) { return n; }', ['copy']],
])('in %s, %j is judged by %j', async (extension, text, rows) => {
  const { reading } = await drafted(extension, text);
  expect(reading.entries.map(({ path }) => path)).toEqual(rows);
});

test.each([
  ['f', ['A.f 2', 'B.f 3']],
  ['B.f', ['B.f 3']],
  ['g', ['g 4']],
  ['none', ['cloneGraph 6']],
])('--entry %s asks for %j', async (entry, found) => {
  const text = `struct A { int f(int a) {}
    int f(Node* n) {} };
    struct B { int f() {} int g() {} };
    int g() {}
    int ff() {}
    Node* cloneGraph(Node* n) {}`;
  const { reading } = await drafted('cpp', text, { entry });
  expect(reading.entries.map(({ path, declaration }) => `${path} ${declaration.line}`)).toEqual(
    found,
  );
});

test.each([
  ['Node* cloneGraph(Node* n) { return n; }', 1],
  ['void cloneGraph(Node* n) {}', 0],
  ['class Solution { Node* cloneGraph(Node* n) { return n; } };', 1],
])('of %j, a compiler is asked to call %d', async (text, count) => {
  expect((await drafted('cpp', text)).entries).toHaveLength(count);
});
