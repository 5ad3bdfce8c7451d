import { drafted } from '../support/reading';

const python = (made, value, list, before = '') => `${before}
def cloneGraph(n):
    twin = ${made}(n.${value})
    for each in n.${list}: twin.${list}.append(each)
    return twin`;
const script = (made, value, list, before = '') => `${before}
function cloneGraph(n) { return new ${made}(n.${value}, n.${list}.map(cloneGraph)); }`;
const java = (type, value, list, before = '') => `${before}
class Solution { ${type} cloneGraph(${type} n) {
  ${type} twin = new ${type}(n.${value});
  for (${type} each : n.${list}) twin.${list}.add(each);
  return twin; } }`;
const cpp = (type, value, list, before = '') => `${before}
${type}* cloneGraph(${type}* n) {
  auto twin = new ${type}(n->${value});
  for (auto each : n->${list}) twin->${list}.push_back(each);
  return twin; }`;
const go = (type, value, list, before = '') => `${before}
func cloneGraph(n *${type}) *${type} {
  twin := &${type}{${value}: n.${value}}
  for _, each := range n.${list} { twin.${list} = append(twin.${list}, each) }
  return twin }`;

const pythonClass = (name, value, list) =>
  `class ${name}:\n    def __init__(self, x):\n        self.seen = False\n        self.${list} = []\n        self.${value} = x`;

/** The type is its name, its two fields, and whether the file defines it. */
test.each([
  ['py', python('Node', 'val', 'neighbors'), 'Node val neighbors'],
  [
    'py',
    python('UndirectedGraphNode', 'label', 'neighbors'),
    'UndirectedGraphNode label neighbors',
  ],
  [
    'py',
    python('Vertex', 'key', 'adjacent', pythonClass('Vertex', 'key', 'adjacent')),
    'Vertex key adjacent own',
  ],
  [
    'py',
    python('Vertex', 'id', 'out', '@dataclass\nclass Vertex:\n    id: int\n    out: list'),
    'Vertex id out own',
  ],
  ['py', python('Vertex', 'key', 'edges', '# class Vertex:\n#   key, edges'), 'Vertex key edges'],
  [
    'py',
    python('Node', 'val', 'neighbors', pythonClass('Node', 'data', 'children')),
    'Node val neighbors',
  ],
  ['py', python('vertex', 'key', 'out', pythonClass('vertex', 'key', 'out')), 'vertex key out own'],
  ['py', python('graphNode', 'data', 'out', '# class graphNode: data, out'), 'graphNode data out'],
  [
    'js',
    script(
      'Vertex',
      'getId()',
      'getOut()',
      'class Vertex { constructor(id) { this.id = id; this.out = []; } getId() { return this.id; } getOut() { return this.out; } }',
    ),
    'Vertex id out own',
  ],
  ['js', script('_Node', 'val', 'neighbors'), '_Node val neighbors'],
  [
    'js',
    script(
      'Vertex',
      'id',
      'edges',
      'function Vertex(id, edges) { this.edges = edges; this.id = id; }',
    ),
    'Vertex id edges own',
  ],
  [
    'ts',
    script(
      'Vertex',
      'id',
      'edges',
      'class Vertex { constructor(public id: number, public edges: Vertex[]) {} }',
    ),
    'Vertex id edges own',
  ],
  ['java', java('Node', 'val', 'neighbors'), 'Node val neighbors'],
  ['java', java('graphNode', 'data', 'neighbours'), 'graphNode data neighbours'],
  [
    'java',
    java('Vertex', 'id', 'out', 'class Vertex { int depth, id; List<Vertex> out; }'),
    'Vertex id out own',
  ],
  [
    'java',
    java(
      'Vertex',
      'id',
      'out',
      'class Named { int id; }\nclass Vertex extends Named { List<Vertex> out; }',
    ),
    'Vertex id out own',
  ],
  ['cpp', cpp('Node', 'val', 'neighbors', 'class Node;'), 'Node val neighbors'],
  ['cpp', cpp('graphNode', 'data', 'neighbours'), 'graphNode data neighbours'],
  [
    'cpp',
    cpp(
      'Node',
      'val',
      'neighbors',
      'struct Node { int depth = 0, val; vector<Node*> neighbors; };',
    ),
    'Node val neighbors own',
  ],
  [
    'cpp',
    cpp('Node', 'id', 'out', 'struct Vertex { int id; list<Vertex*> out; };\nusing Node = Vertex;'),
    'Vertex id out own',
  ],
  ['go', go('Node', 'Val', 'Neighbors'), 'Node Val Neighbors'],
  ['go', go('Vertex', 'Key', 'Edges'), 'Vertex Key Edges'],
  [
    'go',
    go('vertex', 'id', 'out', 'type vertex struct { seen bool; id int; out []*vertex }'),
    'vertex id out own',
  ],
  ['go', go('Node', 'Val', 'Neighbors', 'type Node = model.Node'), 'model.Node Val Neighbors'],
])('%s, file %#', async (extension, text, type) => {
  const [{ name, value, neighbors, declaration }] = (await drafted(extension, text)).nodes;
  expect([name, value, neighbors, ...(declaration ? ['own'] : [])].join(' ')).toBe(type);
});

test.each([
  ['py', python],
  ['js', script],
  ['java', java],
  ['cpp', cpp],
])("in %s, a field that the online judge's own class lacks is a slip", async (extension, write) => {
  const comment = `${extension === 'py' ? '#' : '//'} class Node has val and neighbors`;
  for (const before of ['', comment]) {
    const { nodes } = await drafted(extension, write('Node', 'value', 'neighbours', before));
    expect(nodes).toMatchObject([{ value: 'val', neighbors: 'neighbors' }]);
  }
});

const typed = (type, code = '') => `def cloneGraph(n: ${type}):\n    return n${code}\n`;
const USUAL = 'val neighbors';

test.each([
  // Which class.
  ['py', typed('Vertex'), `Vertex ${USUAL}`],
  ['py', typed('Vertex', ', Node(1)'), `Node ${USUAL}`],
  ['py', typed('Vertex', ', _Node'), `_Node ${USUAL}`],
  ['py', typed('Vertex', ', self.Node'), `Vertex ${USUAL}`],
  [
    'py',
    typed('Vertex', ', Node(1), n.out, n.key') + `\n${pythonClass('Vertex', 'key', 'out')}`,
    'Vertex key out own',
  ],
  [
    'py',
    `${pythonClass('GraphNode', 'val', 'neighbors')}\n${typed('Any')}`,
    `GraphNode ${USUAL} own`,
  ],
  ['py', `${pythonClass('Stack', 'size', 'items')}\n${typed('Any', ', Stack()')}`, `Node ${USUAL}`],
  [
    'py',
    `${pythonClass('Stack', 'size', 'items')}\n${typed('Any', ', Stack().items, Node(1)')}`,
    `Node ${USUAL}`,
  ],
  [
    'py',
    `${pythonClass('Stack', 'size', 'items')}\n    def pop(self): self.items\n${typed('Any', ', Stack().pop()')}`,
    `Node ${USUAL}`,
  ],
  [
    'py',
    `${pythonClass('Stack', 'size', 'items')}\n    def pop(self): self.items\n${typed('Any', ', Stack(1)')}`,
    `Node ${USUAL}`,
  ],
  [
    'py',
    `${pythonClass('Node', 'data', 'neighbors')}\n${typed('Node', ', Node(n.data), n.val')}`,
    'Node data neighbors own',
  ],
  [
    'py',
    `${pythonClass('Node', 'data', 'neighbors')}\n${typed('Node', ', n.val')}`,
    `Node ${USUAL}`,
  ],
  [
    'py',
    `${pythonClass('Node', 'val', 'out')}\n${typed('Node', ', n.neighbors')}`,
    `Node ${USUAL}`,
  ],
  ['py', `# class Vertex: key\n${typed('Any', ', Vertex(n), Other(n.key)')}`, `Node ${USUAL}`],
  ['py', `# class Other: key\n${typed('Any', ', Vertex(n.key)')}`, `Node ${USUAL}`],
  ['py', `# class Vertex:\n\n\n# key\n${typed('Any', ', Vertex(n.key)')}`, `Vertex ${USUAL}`],
  ['py', `# class Vertex:\nx = 1 # key\n${typed('Any', ', Vertex(n.key)')}`, `Vertex ${USUAL}`],
  [
    'py',
    `if x:\n  # class  Vertex: \n  # key\n  pass\n${typed('Any', ', Vertex(n.key)')}`,
    'Vertex key neighbors',
  ],
  ['py', `from kit import Node as Vertex\n${typed('Vertex')}`, `Node ${USUAL}`],
  [
    'js',
    '// function A$Node(key)\nconst cloneGraph = (n) => new A$Node(n.key);',
    'A$Node key neighbors',
  ],
  [
    'cpp',
    'using Aa = Bb;\nusing Bb = Aa;\nAa* cloneGraph(Aa* n) { return new Node(); }',
    `Aa ${USUAL}`,
  ],
  [
    'java',
    'class Node { int a; Node[] b; }\nclass Solution { class Node { int c; Node[] d; } Node cloneGraph(Node n) {} }',
    'Node c d own',
  ],
  [
    'java',
    'class Solution { Node cloneGraph(Node n) {} }\nclass Node { int a; Node[] b; }\nclass A { class Node { int c; Node[] d; } }',
    'Node a b own',
  ],
  [
    'java',
    'class A { class Node { int c; Node[] d; } }\nclass Solution { Node cloneGraph(Node n) {} }',
    `Node ${USUAL}`,
  ],
  [
    'java',
    'class A { class Node { int c; Node[] d; } }\nclass Solution { A.Node cloneGraph(A.Node n) {} }',
    'A.Node c d own',
  ],
  [
    'java',
    'import a.A.Node;\nclass A { class Node { int c; Node[] d; } }\nclass Solution { Node cloneGraph(Node n) {} }',
    'Node c d own',
  ],
  [
    'java',
    'class A { class Node { int c; Node[] d; } }\nclass Solution extends A { Node cloneGraph(Node n) {} }',
    'Node c d own',
  ],
  // Which fields.
  [
    'java',
    'class Node {}\nclass A { Node cloneGraph(Node n) { return n.val; } }',
    `Node ${USUAL} own`,
  ],
  [
    'java',
    'class Node { int f() {} Node[] a, b; Object c; int d; }\nclass A { Node cloneGraph(Node n) { for (Node m : n.b); } }',
    'Node d b own',
  ],
  [
    'java',
    'class Node { Node[] a, neighbors; int c, val; }\nclass A { Node cloneGraph(Node n) { for (Node m : n.a) new Node(n.c); } }',
    `Node ${USUAL} own`,
  ],
  [
    'java',
    'class A { Vertex cloneGraph(Vertex n) { n.out.size(); return f(m.size, n.key); } }',
    'Vertex key out',
  ],
  [
    'java',
    'class B { int depth; }\nclass A { Vertex cloneGraph(Vertex n) { n.out.size(); return f(n.depth, n.key); } }',
    'Vertex key out',
  ],
])('in %s, the node of %j is %s', async (extension, text, type) => {
  const [{ name, value, neighbors, declaration }] = (await drafted(extension, text)).nodes;
  expect([name, value, neighbors, ...(declaration ? ['own'] : [])].join(' ')).toBe(type);
});

test("each entry's own code tells of its node, and only what the file lacks gets a stand-in", async () => {
  const text = [
    java('Old', 'a', 'b'),
    java('New', 'c', 'd').replace('Solution', 'Two'),
    java('New', 'c', 'd').replace('Solution', 'Three'),
    'class New { int c; List<New> d; }',
  ];
  const { entries, nodes, standIns } = await drafted('java', text.join('\n'));
  expect(entries.map(({ node }) => node.value + node.neighbors)).toEqual(['ab', 'cd', 'cd']);
  expect([nodes.length, standIns.map(({ name }) => name)]).toEqual([2, ['Old']]);
});

test('a file with no entry still has a node type', async () => {
  expect((await drafted('cpp', 'int a;')).nodes).toEqual([
    { name: 'Node', value: 'val', neighbors: 'neighbors' },
  ]);
});
