import path from 'node:path';
import { generateGraph } from '../../cases/generate';
import { openAttempt } from '../../harness/check/open';
import { LANGUAGES } from '../../harness/languages/languages';
import { DEFAULT_LIMITS } from '../../harness/runner/limits';
import { Runner } from '../../harness/runner/runner';
import { attemptAt } from '../support/checking';
import { folderWith } from '../support/folder';
import { describeWith } from '../support/languages';

/**
 * Each source follows every link once and recurses on it, through a helper, a function of its
 * library and a lambda. On a complete graph it goes through nearly all links before it returns.
 * `again` is a condition under which it follows a link that it has followed before.
 */
const javascript = (again) => `
function cloneGraph(start) {
  const copies = new Map();
  const followed = new Set();
  function walk(node) {
    if (!copies.has(node)) copies.set(node, new _Node(node.val));
    node.neighbors.forEach((next) => follow(node, next));
  }
  function follow(node, next) {
    const link = node.val * 100000 + next.val;
    if (followed.has(link) && !(${again})) return;
    followed.add(link);
    walk(next);
    copies.get(node).neighbors.push(copies.get(next));
  }
  walk(start);
  return copies.get(start);
}`;

const python = (again) => `
class Solution:
    def cloneGraph(self, start):
        copies, followed = {}, set()

        def walk(node):
            if node not in copies:
                copies[node] = Node(node.val)
            list(map(lambda other: follow(node, other), node.neighbors))

        def follow(node, other):
            link = node.val * 100000 + other.val
            if link in followed and not (${again}):
                return
            followed.add(link)
            walk(other)
            copies[node].neighbors.append(copies[other])

        walk(start)
        return copies[start]`;

const java = (again) => `
class Solution {
    private final Map<Node, Node> copies = new HashMap<>();
    private final Set<Long> followed = new HashSet<>();

    public Node cloneGraph(Node start) {
        walk(start);
        return copies.get(start);
    }

    private void walk(Node node) {
        copies.computeIfAbsent(node, original -> new Node(original.val));
        node.neighbors.forEach(next -> follow(node, next));
    }

    private void follow(Node node, Node next) {
        if (!followed.add(node.val * 100000L + next.val) && !(${again})) return;
        walk(next);
        copies.get(node).neighbors.add(copies.get(next));
    }
}`;

const go = (again) => `
func each(nodes []*Node, visit func(*Node)) {
	for _, node := range nodes {
		visit(node)
	}
}

func cloneGraph(start *Node) *Node {
	copies, followed := map[*Node]*Node{}, map[int]bool{}
	var walk func(*Node)
	follow := func(node, next *Node) {
		link := node.Val*100000 + next.Val
		if followed[link] && !(${again.replace('val', 'Val')}) {
			return
		}
		followed[link] = true
		walk(next)
		copies[node].Neighbors = append(copies[node].Neighbors, copies[next])
	}
	walk = func(node *Node) {
		if copies[node] == nil {
			copies[node] = &Node{Val: node.Val}
		}
		each(node.Neighbors, func(next *Node) { follow(node, next) })
	}
	walk(start)
	return copies[start]
}`;

const cpp = (again) => `
class Solution {
    unordered_map<Node*, Node*> copies;
    unordered_set<long long> followed;

    void walk(Node* node) {
        if (!copies.count(node)) copies[node] = new Node(node->val);
        for_each(node->neighbors.begin(), node->neighbors.end(), [&](Node* next) { follow(node, next); });
    }

    void follow(Node* node, Node* next) {
        if (!followed.insert(node->val * 100000LL + next->val).second && !(${again.replace('.', '->')})) return;
        walk(next);
        copies[node]->neighbors.push_back(copies[next]);
    }

public:
    Node* cloneGraph(Node* start) {
        walk(start);
        return copies[start];
    }
};`;

const SOURCES = { typescript: javascript, javascript, python, java, go, cpp };

const [NEVER, ALWAYS, FROM_NODE_99] = ['node.val < 0', 'node.val > 0', 'node.val > 98'];
const COMPLETE = generateGraph('complete', 100);

/** Nodes 99 and 100 list each other first, so `FROM_NODE_99` goes round them without end. */
const BACKWARDS = COMPLETE.map((row) => row.toReversed());

const runner = new Runner({ limits: DEFAULT_LIMITS, outputCap: 0 });
afterAll(() => runner.close());

async function subjectOf(id, source) {
  const name = `mine${LANGUAGES[id].extensions[0]}`;
  const opened = await openAttempt(
    attemptAt(path.join(folderWith({ [name]: source }), name)),
    runner,
  );
  expect(opened.failure).toBeUndefined();
  return opened.subjects[0];
}

/** For each call that is made: its place, and "pass" or the kind of its fault. */
async function verdicts(subject, graphs) {
  const found = [];
  const cases = graphs.map((graph) => ({ graph }));
  for await (const { index, fault } of subject.calls(cases, { brief: true })) {
    found[index] = fault?.kind ?? 'pass';
  }
  return found;
}

for (const [id, source] of Object.entries(SOURCES)) {
  describeWith(id)(`the stack in ${id}`, () => {
    test('has room for a recursion on each link of a legal graph, and no more on a long path', async () => {
      const subject = await subjectOf(id, source(NEVER));
      const legal = [[[2], [1]], COMPLETE, [[]], BACKWARDS];
      expect(await verdicts(subject, legal)).toEqual(['pass', 'pass', 'pass', 'pass']);
      // Go's usual stack grows to a gigabyte.
      const onPath = id === 'go' ? 'pass' : 'stack-overflow';
      expect(await verdicts(subject, [generateGraph('path', 50_000)])).toEqual([onPath]);
    });

    test.each([
      ['one edge', ALWAYS, [[2], [1]]],
      ['the complete graph', FROM_NODE_99, BACKWARDS],
    ])('ends an endless recursion on %s', async (_, again, graph) => {
      const subject = await subjectOf(id, source(again));
      expect(await verdicts(subject, [[[]], graph])).toEqual(['pass', 'stack-overflow']);
    });
  });
}

describe("JavaScript's second try, on a large stack,", () => {
  const after = (code) => javascript(NEVER).replace('  return copies', `  ${code}\n$&`);

  test('is made in the state that earlier calls left', async () => {
    const source = `let calls = 0;\n${after('if (++calls === 3) return start;')}`;
    const graphs = [[[]], [[]], COMPLETE, [[]]];
    const found = await verdicts(await subjectOf('javascript', source), graphs);
    expect(found).toEqual(['pass', 'pass', 'shared-node', 'pass']);
  });

  test.each([
    ['for (;;);', 'timeout'],
    ['process.exit(3);', 'crashed'],
    ['for (const all = []; ; ) all.push(new Array(1e5).fill(0));', 'out-of-memory'],
    ['require("node:fs").writeFileSync(__filename, "");', 'threw'],
    ['require("node:child_process").execFileSync(process.execPath, ["-v"]);', 'threw'],
  ])('is confined like the first: %s', async (code, kind) => {
    expect(await verdicts(await subjectOf('javascript', after(code)), [COMPLETE])).toEqual([kind]);
  });
});

describeWith('python')("Python's recursion limit", () => {
  const limited = (depth) => `import sys\nsys.setrecursionlimit(${depth})\n${python(NEVER)}`;

  test('is the usual one on a larger graph, also after a legal one', async () => {
    const subject = await subjectOf('python', python(NEVER));
    const graphs = [COMPLETE, generateGraph('path', 1000)];
    expect(await verdicts(subject, graphs)).toEqual(['pass', 'stack-overflow']);
  });

  test.each([
    [2000, 'pass'],
    [100, 'stack-overflow'],
  ])('set to %i by the attempt gives %s', async (depth, kind) => {
    expect(await verdicts(await subjectOf('python', limited(depth)), [COMPLETE])).toEqual([kind]);
  });
});
