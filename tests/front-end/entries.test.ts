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
