/** Valid code that an attempt does without changes no verdict, whether it is right or wrong. */
import fc from 'fast-check';
import path from 'node:path';
import { openAttempt } from '../../harness/check/open';
import { DEFAULT_LIMITS } from '../../harness/runner/limits';
import { Runner } from '../../harness/runner/runner';
import { attemptAt } from '../support/checking';
import { folderWith } from '../support/folder';
import { describeWith } from '../support/languages';
import { drafted } from '../support/reading';

const SCRIPT = {
  own: (next) => [
    'function cloneGraph(node) { return node && walk(node, new Map()); }',
    `function walk(node, twins) {
      if (twins.has(node)) return twins.get(node);
      const twin = new Node(node.val);
      twins.set(node, twin);
      for (const next of node.neighbors) twin.neighbors.push(${next('walk(next, twins)')});
      return twin;
    }`,
  ],
  unrelated: [
    'function copyOf(node) { return node; }',
    'function cloneGraphSafe(node) { return node ? cloneGraph(node) : null; }',
    'function testCloneGraph(rows) { console.log(rows.map(cloneGraph)); }',
    'console.log(cloneGraph(new Node(1)));',
    '/* function cloneGraph(node) { return node; */',
    "const text = 'class Node { }}';",
    'class Queue { constructor() { this.data = 0; this.items = []; } cloneGraph() {} }',
  ],
  file: (parts) => parts.join('\n'),
};

/** An attempt's own declarations, given what it links to; others; and the file that holds some. */
const LANGUAGES = {
  javascript: { extension: 'js', ...SCRIPT },
  typescript: {
    extension: 'ts',
    ...SCRIPT,
    unrelated: [
      ...SCRIPT.unrelated,
      'interface Cloner { cloneGraph(node: Node): Node }',
      'type Vertex = { id: number; out: Vertex[] };',
    ],
  },
  python: {
    extension: 'py',
    own: (next) => [
      'class Solution:\n    def cloneGraph(self, node):\n        return node and walk(node, {})',
      `def walk(node, twins):
    if node not in twins:
        twins[node] = Node(node.val)
        twins[node].neighbors = [${next('walk(next, twins)')} for next in node.neighbors]
    return twins[node]`,
    ],
    unrelated: [
      'def copy_of(node):\n    return node',
      'def clone_graph_safe(node):\n    return node and Solution().cloneGraph(node)',
      'def run_clone_graph(rows):\n    print(Solution().cloneGraph(Node(len(rows))))',
      'if __name__ == "__main__":\n    print(Solution().cloneGraph(None))',
      '"""\nclass Solution:\n    def cloneGraph(self, node): return node\n"""',
      'has_key = xrange = 1  # ([{',
      'class Vertex:\n    def __init__(self):\n        self.data, self.edges = 0, []',
    ],
    file: (parts) => parts.join('\n\n'),
  },
  go: {
    extension: 'go',
    own: (next) => [
      'func cloneGraph(node *Node) *Node { return walk(node, map[*Node]*Node{}) }',
      `func walk(node *Node, twins map[*Node]*Node) *Node {
        if node == nil || twins[node] != nil { return twins[node] }
        twin := &Node{Val: node.Val}
        twins[node] = twin
        for _, next := range node.Neighbors { twin.Neighbors = append(twin.Neighbors, ${next('walk(next, twins)')}) }
        return twin
      }`,
    ],
    unrelated: [
      'func copyOf(node *Node) *Node { return node }',
      'func cloneGraphSafe(node *Node) *Node { return cloneGraph(node) }',
      'type table struct{ data int }\nfunc (table) walk(node *Node) *Node { return node }',
      'func main() { fmt.Println(cloneGraph(nil)) }',
      'func init() { cloneGraph(&Node{}) }',
      '/* func cloneGraph(node *Node) *Node { */',
      'var text = `type Node struct { }}`',
    ],
    file: (parts) => `package main\n${parts.join('\n')}`,
  },
  java: {
    extension: 'java',
    own: (next) => [
      'public Node cloneGraph(Node node) { return node == null ? null : walk(node); }',
      'Map<Node, Node> twins = new HashMap<>();',
      `Node walk(Node node) {
        if (twins.containsKey(node)) return twins.get(node);
        Node twin = new Node(node.val);
        twins.put(node, twin);
        for (Node next : node.neighbors) twin.neighbors.add(${next('walk(next)')});
        return twin;
      }`,
    ],
    unrelated: [
      'Node copyOf(Node node) { return node; }',
      'Node cloneGraphSafe(Node node) { return cloneGraph(node); }',
      'Node cloneGraph(Node node, int depth) { return node; }',
      'int[][] cloneGraph(int rows[][]) { return rows; }',
      'static void walk(int a[]) {} static void walk(boolean a[]) {}',
      'public static void main(String[] all) { System.out.println(new Solution().cloneGraph(new Node())); }',
      '/* public Node cloneGraph(Node node) { */',
      'static class Vertex { int data; List<Vertex> out; String text = "}}"; }',
    ],
    file: (parts) => `class Solution {\n${parts.join('\n')}\n}`,
  },
  cpp: {
    extension: 'cpp',
    own: (next) => [
      'Node* cloneGraph(Node* node) { return node ? walk(node) : nullptr; }',
      'map<Node*, Node*> twins;',
      `Node* walk(Node* node) {
        if (twins.count(node)) return twins[node];
        Node* twin = twins[node] = new Node(node->val);
        for (Node* next : node->neighbors) twin->neighbors.push_back(${next('walk(next)')});
        return twin;
      }`,
    ],
    unrelated: [
      'Node* copyOf(Node* node) { return node; }',
      'Node* cloneGraphSafe(Node* node) { return cloneGraph(node); }',
      'Node* cloneGraph(Node* node, int depth) { return node; }',
      'vector<int> cloneGraph(const vector<int>& rows) { return rows; }',
      'struct Flags { unsigned made : 1; unsigned linked : 1; };',
      'static void demo() { cout << Solution().cloneGraph(new Node(1))->val; }',
      '#if 0\nNode* cloneGraph(Node* node, int) {\n#endif',
      'const char* text = R"(class Node { }})"; /* { */',
    ],
    file: (parts) => `class Solution {\npublic:\n${parts.join('\n')}\n};`,
  },
};

const ATTEMPTS = { pass: (copy) => copy, 'shared-node': () => 'next' };
const CASES = [[], [[2], [1]]].map((graph) => ({ graph }));

const runner = new Runner({ limits: DEFAULT_LIMITS, outputCap: 0 });
afterAll(() => runner.close());

for (const [id, { extension, own, unrelated, file }] of Object.entries(LANGUAGES)) {
  const files = (link, least = 0) =>
    fc
      .subarray(unrelated, { minLength: least })
      .map((others) => [...own(link), ...others])
      .chain((parts) => fc.shuffledSubarray(parts, { minLength: parts.length }))
      .map(file);

  test(`in ${id}, the same function is chosen, with the same node`, async () => {
    const choice = async (text) => {
      const { entries } = await drafted(extension, text);
      return entries.map(({ path, node, parameters }) => [path, node, parameters]);
    };
    const expected = await choice(file(own(ATTEMPTS.pass)));
    expect(expected).toHaveLength(1);
    // Only a build knows what a condition of the preprocessor's leaves out.
    const texts = files(ATTEMPTS.pass).filter((text) => !text.includes('#if'));
    const property = fc.asyncProperty(texts, async (text) =>
      expect(await choice(text)).toEqual(expected),
    );
    await fc.assert(property, { seed: 133, numRuns: 100 });
  });

  describeWith(id)(id, () => {
    test.each(Object.keys(ATTEMPTS))('the verdict stays %s', async (verdict) => {
      const property = fc.asyncProperty(files(ATTEMPTS[verdict], 4), async (text) => {
        const name = `mine.${extension}`;
        const opened = await openAttempt(
          attemptAt(path.join(folderWith({ [name]: text }), name)),
          runner,
        );
        expect(opened.failure?.message).toBeUndefined();
        expect(opened.notes.filter((note) => !note.includes('--entry'))).toEqual([]);
        const failures = [];
        for (const each of opened.subjects) failures.push(await each.firstFailure(CASES));
        expect(failures.map((each) => each?.fault.kind ?? 'pass')).toEqual([verdict]);
      });
      await fc.assert(property, { seed: 133 + verdict.length, numRuns: 3, endOnFailure: true });
    });
  });
}
