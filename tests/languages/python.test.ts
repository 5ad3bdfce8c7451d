import fs from 'node:fs';
import path from 'node:path';
import { openAttempt } from '../../harness/check/open';
import { Plan } from '../../harness/check/plan';
import { runGraphs } from '../../harness/check/run';
import { DEFAULT_LIMITS } from '../../harness/runner/limits';
import { Runner } from '../../harness/runner/runner';
import { checkedFolder } from '../support/checking';
import { attemptAt } from '../support/checking';
import { folderWith } from '../support/folder';
import { describeWith } from '../support/languages';

const indent = (text) => text.replace(/^(?=.)/gm, '    ');

const body = ({ make = 'Node(each.val)', list = 'neighbors', key = 'each' } = {}) => `copies = {}
def visit(each):
    if ${key} not in copies:
        twin = copies[${key}] = ${make}
        for other in each.${list}:
            twin.${list}.append(visit(other))
    return copies[${key}]
return node and visit(node)
`;

const define = (head, text = body()) => `def ${head}:\n${indent(text)}`;
const solution = (text = body(), name = 'cloneGraph') =>
  `class Solution:\n${indent(define(`${name}(self, node: Optional[Node]) -> Node | None`, text))}`;
const doing = (code) => solution(`${code}\n${body()}`);
const nodeClass = (name = 'Node', value = 'val', list = 'neighbors') =>
  `class ${name}:\n    def __init__(self, x):\n        self.${value} = x\n        self.${list} = []\n`;

const CORRECT = solution();
const ENTRY = ['Solution.cloneGraph'];

/** A source, its entry points, what its notes say, and the files beside it. */
const SHAPES = {
  'snake case': [
    solution(body(), 'clone_graph'),
    ['Solution.clone_graph'],
    /clone_graph was judged/,
  ],
  'private fields behind getters': [
    `${nodeClass('Vertex', '__key', '__out')}    def key(self): return self.__key\n    def out(self): return self.__out\n${solution(body({ make: 'Vertex(each.key())', list: 'out()' }))}`,
    ENTRY,
    /has __key and __out/,
  ],
  'a free function': [define('cloneGraph(node)'), ['cloneGraph']],
  'a method without its class': [indent(define('cloneGraph(self, node)')), ['cloneGraph']],
  'a static method': [`class Solution:\n    @staticmethod\n${indent(define('cloneGraph(node)'))}`],
  'variants, and a helper': [
    `${CORRECT}    def cloneGraphBFS(self, node):\n        return self.cloneGraphHelper(node, {})\n${indent(define('cloneGraphHelper(self, node, seen)'))}${CORRECT.replace('Solution', 'Solution2')}`,
    ['Solution.cloneGraph', 'Solution.cloneGraphBFS', 'Solution2.cloneGraph'],
    /^Solution.cloneGraphHelper was not judged/,
  ],
  'a wrapper': [
    `${define('clone_graph(node, seen)')}def deep(node):\n    return clone_graph(node, {})\n`,
    ['deep'],
    /deep was judged/,
  ],
  'Solution twice': [
    `${solution('return node')}\n${CORRECT}`,
    ENTRY,
    /Solution is declared more than once/,
  ],
  "the judge's imports": [
    doing(
      'assert pow(2, 3, 5) == 3 and copy.copy(1) and deque() == collections.deque() and inf and Counter("a") and heappush and List and reduce and bisect.bisect_left',
    ),
  ],
  'a node class with slots': [
    nodeClass().replace('\n', '\n    __slots__ = ("val", "neighbors")\n') + CORRECT,
  ],
  'a dataclass': [
    `from dataclasses import dataclass, field\n@dataclass\nclass Node:\n    val: int = 0\n    neighbors: list[Node] = field(default_factory=list)\n${CORRECT}`,
  ],
  'nodes that are all equal': [
    `${nodeClass()}    def __eq__(self, other): return True\n    def __hash__(self): return 0\n${solution(body({ key: 'id(each)' }))}`,
  ],
  "the node class's own methods": [
    `${nodeClass()}    def twin(self): return Node(self.val)\n${solution(body({ make: 'each.twin()' }))}`,
  ],
  label: [solution(body({ make: 'UndirectedGraphNode(each.label)' }))],
  'its own class with label': [
    nodeClass('UndirectedGraphNode', 'label') +
      solution(body({ make: 'UndirectedGraphNode(each.label)' })),
  ],
  'its own fields': [
    nodeClass('Vertex', 'data', 'neighbours') +
      solution(body({ make: 'Vertex(each.data)', list: 'neighbours' })),
    ENTRY,
    /has data and neighbours.*uses val and neighbors/,
  ],
  'a sibling, and one named like a standard module': [
    `import queue\nfrom graph import Node\n${solution(body({ make: 'queue.Queue and each.twin()' }))}`,
    ENTRY,
    undefined,
    { 'graph.py': `${nodeClass()}    def twin(self): return Node(self.val)\n`, 'queue.py': '1/0' },
  ],
  'a package': [
    `import lib.graph\nfrom .lib import graph\n${solution(body({ make: 'graph is lib.graph and graph.Node(each.val)' }))}`,
    ENTRY,
    undefined,
    { 'lib/graph.py': nodeClass() },
  ],
  'a missing module': [
    `from ..ds.graph import GraphNode as G\n${solution(body({ make: 'G(each.val)' }))}`,
    ENTRY,
    /"..ds.graph" was not found/,
  ],
  'a missing module, by name': [
    `import graphs\n${solution(body({ make: 'graphs.Node(each.val)' }))}`,
    ENTRY,
    /"graphs" was not found/,
  ],
  'a guarded demo': [`${CORRECT}if __name__ == "__main__":\n    while True: pass\n`],
  'a demo that reads its input': [`n = int(input())\n${CORRECT}`, ENTRY, /line 1 failed.*EOFError/],
  'a demo that never ends': [`${CORRECT}while True: pass\n`, ENTRY, /line 11 failed.*out of time/],
  'a demo that ends the process': [`import os\n${CORRECT}os._exit(3)\n`, ENTRY, /exit code 3/],
  'a demo that fails twice for one cause': [
    `${CORRECT}graph = build()\nprint(Solution().cloneGraph(graph))\n`,
    ENTRY,
    /^Demo code on line 11 failed.*'build' is not defined\.$/,
  ],
  'a demo that exits': [`exit(1)\n${CORRECT}`, ENTRY, /line 1 failed.*exit code 1/],
  'an import that only the demo uses': [
    `from nowhere import build\n${CORRECT}    def test(self): build()\nnode = build()\n`,
    ENTRY,
    /line 1 failed.*nowhere/,
  ],
  unittest: [
    `import unittest\n${CORRECT}class TestCloneGraph(unittest.TestCase):\n    def test_clone_graph(self): self.fail()\nunittest.main()\n`,
    ENTRY,
    /line 14 failed.*exit code 0/,
  ],
  'a variable named like a method of Python 2': [doing('has_key = xrange = 1')],
  'a name that its module lacks': [
    `from collections import deque as Line, Deque\n${doing('Line()')}`,
    ENTRY,
    /import on line 1.*would refuse it.*'collections'\.$/,
  ],
  "a course's node, from a missing module": [
    `from Node import *\n${solution(body({ make: 'Node(each.data)' }))}`,
    ENTRY,
    /"Node" was not found.*\n.*has data and neighbors/,
  ],
  'an abstract base': [
    `from abc import *\nclass Base(ABC):\n    @abstractmethod\n    def cloneGraph(self, node): ...\n${CORRECT.replace('Solution', 'Solution(Base)')}`,
  ],
  'a decorator': [
    `def traced(f): return lambda *all: f(*all)\n${CORRECT.replace('    def', '    @traced\n    def')}`,
  ],
  'a syntax error in a demo': [
    `${CORRECT}def main():\n    print "done"\n`,
    ENTRY,
    /line 12 failed/,
  ],
  pickle: [`import pickle\n${solution('return pickle.loads(pickle.dumps(node))')}`],
  'tabs, CRLF and a byte-order mark': [
    `\ufeff${CORRECT.replaceAll('    ', '\t').replaceAll('\n', '\r\n')}`,
  ],
  'UTF-16': [Buffer.from(`\ufeff# coding: utf-16\n${CORRECT}`, 'utf16le')],
  'a legacy code page': [Buffer.from(`# coding: gbk\n# \xbf\xcb\xc2\xa1\n${CORRECT}`, 'latin1')],
  'a fence, and spaces from a web page': [
    `Mine:\n\`\`\`python\n${CORRECT.replaceAll('  ', '\xa0 ')}\`\`\`\n`,
  ],
  'a fence in a docstring': [`"""\n\`\`\`\nx\n\`\`\`\n"""\n${CORRECT}`],
};

/** A source, what its message says, and the line. */
const BROKEN = {
  'a method that has slipped out of its class': [
    `class Solution:\n    pass\n${define('cloneGraph(self, node)')}`,
    /stands outside class Solution/,
    3,
  ],
  'a print statement': [doing('print "hello"'), /This is Python 2/, 3],
  'an except with a comma': [doing('try: pass\nexcept KeyError, e: pass'), /This is Python 2/, 4],
  has_key: [doing('{}.has_key(1)'), /Python 2.*has_key/, 3],
  'the Queue module': [`import Queue\n${doing('Queue.Queue()')}`, /Python 2.*Queue/, 1],
  'a missing import that the function uses': [
    `from nowhere import walk\n${doing('walk(node)')}`,
    /does not load.*nowhere/,
    1,
  ],
  'a failing global that it uses': [`TABLE = 1 / 0\n${doing('TABLE')}`, /ZeroDivision/, 1],
  'a class that fails': [CORRECT.replace('\n', '\n    size = nothing\n'), /NameError/, 2],
  'a second solution that fails': [
    CORRECT + CORRECT.replace('\n', '\n    seen = defaultDict()\n'),
    /defaultDict/,
    12,
  ],
  'lost indentation': [CORRECT.replace(/^ +/gm, ''), /all its indentation is gone/, 2],
  'a return outside a function': [`${CORRECT}return`, /does not parse/, 11],
};

const target = path.join(folderWith(), 'written');
const SHARED_DEFAULT = `class Node:\n    def __init__(self, val=0, neighbors=[]):\n        self.val, self.neighbors = val, neighbors\n`;
const memo = (name) => body({ key: 'each.val' }).replace('{}', name);

/** A source, its verdict, and what the message and the hint say. */
const JUDGED = {
  'default-memo': [
    define('cloneGraph(node, seen={})', memo('seen')),
    'state-leak',
    /default argument/,
  ],
  'default-list': [SHARED_DEFAULT + CORRECT, 'shared-list', /default argument is made only once/],
  shallow: [solution('return copy.copy(node)'), /shared-(list|node)/, /shallow/],
  generator: [
    solution('return node and Node(node.val, (each for each in []))'),
    'not-a-node',
    /lazy/,
  ],
  map: [solution('return node and Node(node.val, map(id, []))'), 'not-a-node', /lazy/],
  'no-self': [
    `class Solution:\n${indent(define('cloneGraph(node)'))}`,
    'threw',
    /given\. this is a legal graph/,
  ],
  'a-slip': [solution(body({ list: 'neighbours' })), 'threw', /neighbours/],
  'a-view': [
    `class View:\n    def __init__(self, of): self.of, self.neighbors = of, []\n    val = property(lambda self: self.of.val)\n${solution(body({ make: 'View(each)' }))}`,
    'shared-node',
    /view/,
  ],
  'equal-is-not-same': [
    `${nodeClass()}    __eq__ = lambda *_: True\n${solution('return node')}`,
    'shared-node',
  ],
  'endless-with-a-raised-limit': [
    `sys.setrecursionlimit(10**9)\n${solution('return self.cloneGraph(node)')}`,
    'stack-overflow',
  ],
  'one-long-operation': [doing('re.match("(a*)*b", "a" * 99)'), 'timeout'],
  'one-huge-list': [doing('[0] * 10**11'), 'out-of-memory'],
  sleeps: [`import time\n${doing('time.sleep(99)')}`, 'timeout'],
  'calls-exit': [doing('sys.exit(4)'), 'crashed', /exit code 4/],
  'calls-input': [doing('input()'), 'threw', /no standard input/],
  'writes-a-file': [doing(`open(${JSON.stringify(target)}, "w")`), 'threw', /may not write/],
  'touches-a-file': [
    `import pathlib\n${doing(`pathlib.Path(${JSON.stringify(target)}).touch()`)}`,
    'threw',
    /may not write/,
  ],
  'starts-a-process': [
    `import subprocess\n${doing('subprocess.run([sys.executable, "-V"])')}`,
    'threw',
    /may not write/,
  ],
  'patches-and-floods': [
    `import builtins, os\nfrom helper import one\nbuiltins.len = builtins.id = builtins.isinstance = json.dumps = os.write = None\n${doing('print("\\x1e{" * 500)')}`,
    'pass',
  ],
  'raises-its-limit': [`sys.setrecursionlimit(10**6)\n${CORRECT}`, 'pass'],
  marks: [doing('if node: node.seen = True'), 'pass'],
  deepcopy: [solution('return deepcopy(node)'), 'pass'],
};

describeWith('python')('Python', () => {
  const runner = new Runner({ limits: DEFAULT_LIMITS, outputCap: 0 });
  afterAll(() => runner.close());

  const open = (source, others = {}) => {
    const name = '133. clone-graph.py';
    return openAttempt(
      attemptAt(path.join(folderWith({ [name]: source, ...others }), name)),
      runner,
    );
  };

  test.each(Object.keys(SHAPES))('takes %s', async (name) => {
    const [source, entries = ENTRY, note = /^$/, others] = SHAPES[name];
    const { subjects, notes, failure } = await open(source, others);
    expect(failure).toBeUndefined();
    expect(subjects.map(({ entry }) => entry)).toEqual(entries);
    expect(notes.join('\n')).toMatch(note);
    for (const subject of subjects) {
      const runs = await runGraphs(subject, [[], [[2], [1, 3], [2]]]);
      expect(runs.map((run) => run.failure)).toEqual([null, null]);
    }
  });

  test.each(Object.keys(BROKEN))('refuses %s', async (name) => {
    const [source, message, line] = BROKEN[name];
    expect((await open(source)).failure).toMatchObject({
      kind: 'load-error',
      message: expect.stringMatching(message),
      places: expect.arrayContaining([expect.objectContaining({ line })]),
    });
  });

  describe('judged', () => {
    const files = Object.entries(JUDGED).map(([name, [source]]) => [`${name}.py`, source]);
    const folder = folderWith({ ...Object.fromEntries(files), 'helper.py': 'one = 1' });
    const reportOn = checkedFolder(folder, new Plan('133', [], { ...DEFAULT_LIMITS, time: 0.6 }));

    test.each(Object.keys(JUDGED))('%s gets its verdict', (name) => {
      const [, kind, words = /./] = JUDGED[name];
      const { failure } = reportOn(name);
      expect(failure?.kind ?? 'pass').toMatch(kind);
      expect(`${failure?.message} ${failure?.hint}`).toMatch(words);
    });

    test('deep is tried at the recursion limit that the attempt leaves', () => {
      const deep = ['raises-its-limit', 'marks'].map((name) => reportOn(name).traits.deep);
      expect(deep).toEqual([true, false]);
    });

    test('only the input is read-only, not a copy of it', () => {
      const traits = ['deepcopy', 'marks'].map((name) => reportOn(name).traits['read-only']);
      expect(traits).toEqual([true, false]);
    });

    test('nothing is written, and an imported file is no attempt', () => {
      expect(fs.existsSync(target)).toBe(false);
      expect(fs.readdirSync(folder)).toHaveLength(files.length + 1);
      expect(reportOn('helper')).toBeUndefined();
    });
  });
});
