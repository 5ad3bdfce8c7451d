import { JAVA } from '../../harness/languages/java/java';
import { kata } from '../support/binary';
import { folderWith } from '../support/folder';
import { describeWith } from '../support/languages';
import { testShapes } from '../support/shapes';

/** A correct class, whose method runs `first` on line 4. */
const attempt = (first = '', more = '') => `class Solution {
    Map<Node, Node> copies = new HashMap<>();
    public Node cloneGraph(Node node) {
        ${first}
        if (node == null) return null;
        if (copies.containsKey(node)) return copies.get(node);
        Node copy = new Node(node.val);
        copies.put(node, copy);
        for (Node next : node.neighbors) copy.neighbors.add(cloneGraph(next));
        return copy;
    }
    ${more}
}
`;

const NODE = `class Node {
    int val;
    List<Node> neighbors = new LinkedList<>();
    Node(int val) { this.val = val; }
}`;

const RIGHT = {
  '133. Clone Graph': [
    `package a.b;\n// Überall\npublic ${attempt().replace('Solution', 'Other')}`,
  ],
  'utf-16': [Buffer.from(`\ufeff// 图\r\n${attempt()}`, 'utf16le')],
  'own-node': [attempt('', 'public static void main(String[] all) { System.exit(1); }') + NODE],
  'inner-node': [attempt('', `private ${NODE}`)],
  'static-and-overloaded': [
    `public class Main {
    static Node cloneGraph(Node node) { return node == null ? null : cloneGraph(node, new HashMap<>()); }
    static Node cloneGraph(Node node, Map<Node, Node> copies) {
        if (copies.containsKey(node)) return copies.get(node);
        Node copy = new Node(new Pair<>(node.val, 0).getKey());
        copies.put(node, copy);
        copy.neighbors = node.neighbors.stream().map(next -> cloneGraph(next, copies)).toList();
        return copy;
    }
}`,
  ],
  label: [
    attempt()
      .replaceAll(/\bNode\b/g, 'UndirectedGraphNode')
      .replace('.val', '.label'),
  ],
  'own-fields': [(attempt() + NODE).replaceAll('val', 'data'), /has data/],
  'another-site': [
    attempt('ArrayList<graphNode> all = node == null ? null : node.neighbours;')
      .replaceAll(/\bNode\b/g, 'graphNode')
      .replace('.val', '.data')
      .replaceAll('neighbors', 'neighbours'),
    /does not define graphNode/,
    /has data and neighbours/,
  ],
  'two-node-classes': [
    attempt() +
      attempt()
        .replace('Solution', 'Older')
        .replaceAll(/\bNode\b/g, 'UndirectedGraphNode')
        .replace('.val', '.label'),
  ],
  'named-clone': [attempt().replaceAll('cloneGraph', 'clone'), /Solution.clone was judged/],
  'private-entry': [attempt().replace('public', 'private'), /is private/],
  'methods-alone': [
    attempt().replace('class Solution {', 'import java.util.*;').replace(/}\n$/, ''),
  ],
  inherited: [`abstract ${attempt().replace('Solution', 'Base')}class Solution extends Base {}`],
  'array-overloads': [
    attempt('reset(new int[0]);', 'void reset(int all[]) {} void reset(boolean all[]) {}'),
  ],
  'package-of-the-jdk': [
    `package java.graphs;\nimport javafx.util.Pair;\n${attempt('new Pair<>(1, 2);')}`,
  ],
  'package-with-a-number': [`package 133.clone;\n${attempt()}`, /line 1 failed/],
  'missing-node': [`package a;\nimport b.Node;\n${attempt()}`, /"b.Node" was not found/],
  'annotation-from-a-library': [
    `import org.jetbrains.annotations.Nullable;\n${attempt().replace('(Node node)', '(@Nullable Node node)')}`,
    /import on line 1/,
  ],
  'failing-main': [
    attempt('', 'public static void main(String[] all) { show(build()); }'),
    /Demo code on line 12/,
  ],
  'failing-initializer': [
    attempt('', 'static Node tried = new Solution().cloneGraph(new Node(1 / 0));'),
    /line 12.*by zero/,
  ],
  'defined-twice': [attempt('if (node != null) return node;') + attempt(), /more than once/],
  'missing-import': [
    `import org.junit.Test;\n${attempt('', '@Test public void works() { cloneGraph(null); }')}`,
    /import on line 1 .*would refuse.*org\.junit/,
  ],
};

const WRONG = {
  'static-map': [
    attempt()
      .replace('Map<Node,', 'static Map<Integer,')
      .replaceAll(/(Key|get|put)\(node/g, '$1(node.val'),
    'state-leak',
    /earlier call|after/,
  ],
  'shared-list': [
    attempt('', 'List<Node> one = new ArrayList<>();').replace(
      'copies.put',
      'copy.neighbors = one; copies.put',
    ),
    'shared-list',
    /very same/,
  ],
  exits: [attempt('System.exit(0);'), 'crashed', /System\.exit/, 4],
  slip: [attempt('int size = node.neighbours.size();'), 'load-error', /neighbours/, 4],
  'misspelt-annotation': [
    attempt().replace('public', '@Overide public'),
    'load-error',
    /Overide/,
    3,
  ],
  'no-jdk-has-it': [
    attempt('Queue<Node> all = null; all.removeLast();'),
    'load-error',
    /removeLast/,
    4,
  ],
  'slip-in-its-class': [attempt('', 'int unused() { return size; }'), 'load-error', /size/, 12],
  void: ['class Solution {\n  void cloneGraph(Node node) {}\n}', 'load-error', /is void/, 2],
  unclosed: [attempt('if (node == null) {'), 'load-error', /never closed/, 4],
  stub: [JAVA.stub, 'threw', /not written yet/],
};

describeWith('java')('Java', () => {
  testShapes('.java', { right: RIGHT, wrong: WRONG });
});

test('a JAVA_HOME without a compiler is not the fault of the attempt', async () => {
  const folder = folderWith({ 'A.java': attempt() });
  expect(await kata(folder, ['check', 'A.java'], { env: { JAVA_HOME: folder } })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/JAVA_HOME/),
  });
});
