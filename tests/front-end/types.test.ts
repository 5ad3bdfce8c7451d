import {
  classIn,
  couldBeNode,
  isContainer,
  isNumber,
} from '../../harness/languages/front-end/types';

const words = (list) => list.trim().split(/\s*;\s*/);

test.each(
  words(`Node[]; [10]int; int[ n ]; [n1]Node; []*Node; []; List<Node>; ArrayList<Node>; java.util.HashSet<Node>;
    std::unordered_map<int, Node*>; set<Node*>; const vector<Node*>&; list[Node]; Optional[List[Node]];
    'Optional[Dict[int, Node]]'; Array<Node>; deque(); dict`),
)('%s is a container', (type) => {
  expect([isContainer(type), couldBeNode(type), classIn(type)]).toEqual([true, false, undefined]);
});

test.each(
  words(
    'int; uint; int64; int32_t; const unsigned; long; size_t; std::size_t; float; float64; number; Integer; Optional[int]',
  ),
)('%s is a number', (type) => {
  expect([isNumber(type), isContainer(type), couldBeNode(type)]).toEqual([true, false, false]);
});

test.each(words('bool; boolean; char*; str; string; std::string; String; void; error'))(
  '%s is plain',
  (type) => {
    expect([isNumber(type), couldBeNode(type)]).toEqual([false, false]);
  },
);

test.each([
  ['Node', 'Node'],
  ['*Node', 'Node'],
  ['const struct Node *', 'Node'],
  ['a::b::Node*', 'a.b.Node'],
  ['my.std.Node', 'my.std.Node'],
  ['std::shared_ptr<Node>', 'Node'],
  ["typing.Optional['Node']", 'Node'],
  ['Optional[Node]', 'Node'],
  ['null | _Node', '_Node'],
  ['Node[int]', 'Node'],
  ['Node<List<Node>>', 'Node'],
  ['Узел2', 'Узел2'],
  // A word counts only if it is the whole name.
  ...words(
    'constant; MyNone; point; interval; Longest; strand; Avoid; anyone; Many; Listing; asset; Tee',
  ).map((name) => [name, name]),
])('%s is of the class %s', (type, name) => {
  expect([classIn(type), couldBeNode(type)]).toEqual([name, true]);
});

test.each([undefined, '', 'null', 'any', 'auto', 'Object', 'interface{}', 'T'])(
  '%j could be any class',
  (type) => {
    expect([classIn(type), couldBeNode(type), isNumber(type), isContainer(type)]).toEqual([
      undefined,
      true,
      false,
      false,
    ]);
  },
);
