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
