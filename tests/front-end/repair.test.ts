/** How errors are answered. The errors are given here, so no toolchain is needed. */
import { wordNotes } from '../../harness/languages/front-end/notes';
import { Repair } from '../../harness/languages/front-end/repair';
import { LoadError, Unavailable } from '../../harness/languages/language';
import { drafted } from '../support/reading';

async function repairOf(extension, lines) {
  const repair = new Repair(await drafted(extension, lines.join('\n')));
  const { file } = repair.draft.reading.source;
  return {
    refuse: (line, more = {}) =>
      repair.answerRefusal([{ text: 'no', place: { file, line }, ...more }]),
    fail: (...at) =>
      repair.answerMishap({
        type: 'threw',
        text: 'no',
        overflow: false,
        places: at.map((line) => ({ file, line })),
      }),
    leaveOutTrials: () => repair.leaveOutTrials(),
    /** The numbers of the lines that are no longer as they were written. */
    changed: () =>
      repair.draft
        .sources()[0]
        .text.split('\n')
        .flatMap((line, at) => (line === lines[at] ? [] : at + 1)),
    notes: () => wordNotes(repair.draft, repair.notes),
  };
}

const JAVA = [
  'import org.junit.Test;',
  'class Solution {',
  '  Map<Node, Node> seen;',
  '  Node cloneGraph(Node n) { return walk(n); }',
  '  Node walk(Node n) { return seen.get(new Key(n)); }',
  '  int unused() { return 0; }',
  '  static void show(Node n) {}',
  '  public static void main(String[] all) { show(new Solution().cloneGraph(null)); }',
  '}',
  'class Key { Key(Node n) {} public int hashCode() { return 1; } }',
  'class Demo {',
  '  @Test void works() {}',
  '}',
];

test('nothing is changed until there is an error', async () => {
  const repair = await repairOf('java', JAVA);
  expect([repair.changed(), repair.notes()]).toEqual([[], []]);
});

test.each([2, 3, 4, 5, 6, 10])(
  "an error in the entry, its class or what it needs is no demo's: line %d",
  async (line) => {
    const { refuse } = await repairOf('java', JAVA);
    expect(() => refuse(line)).toThrow(
      expect.objectContaining({
        message: 'The file does not compile: no.',
        place: expect.objectContaining({ line }),
      }),
    );
  },
);

test.each([
  [8, [8], 'Demo code on line 8'],
  [7, [7, 8], 'Demo code on line 7'],
  [12, [11, 12, 13], 'Demo code on line 12'],
  [1, [1, 11, 12, 13], 'The import on line 1'],
])('an error on line %d takes out lines %j', async (line, changed, what) => {
  const repair = await repairOf('java', JAVA);
  repair.refuse(line);
  expect(repair.changed()).toEqual(changed);
  expect(repair.notes()).toEqual([
    `${what} failed, and was passed over, though the online judge would refuse it: no.`,
  ]);
});

test("what the online judge has and the toolchain lacks is no file's fault", async () => {
  const repair = await repairOf('java', JAVA);
  repair.refuse(8, { unavailable: 'it uses more' });
  expect(repair.notes()).toEqual(['Demo code on line 8 failed, and was passed over: no.']);
  expect(() => repair.refuse(5, { unavailable: 'it uses more' })).toThrow(
    new Unavailable('it uses more'),
  );
});

test('an import that was needed after all is the error', async () => {
  const repair = await repairOf('go', [
    'import "x.org/kit"',
    'func cloneGraph(n *Node) *Node { return kit.Copy(n) }',
  ]);
  repair.refuse(1, { text: 'no such package' });
  expect(() => repair.refuse(2, { text: 'undefined: kit' })).toThrow(
    new LoadError('The file does not compile: no such package.'),
  );
});

test.each([
  ['the last wins', 'return n;', [1]],
  ['of two that are the same, the first stays', 'return 0;', [3]],
])('a name that is declared twice: %s', async (_, first, changed) => {
  const repair = await repairOf('cpp', [
    `Node* cloneGraph(Node* n) { ${first} }`,
    'Node* cloneGraph(Node* n, int depth) { return n; }',
    'Node* cloneGraph(Node* n) { return 0; }',
  ]);
  repair.refuse(3, { cause: 'redeclared' });
  expect(repair.changed()).toEqual(changed);
  expect(repair.notes()).toEqual([
    expect.stringMatching(/^cloneGraph is declared more than once.*would refuse/),
  ]);
});

const PYTHON = [
  'from collections import deque, Deque',
  'from kit import walk',
  'seen = make()',
  'seen.clear()',
  'def cloneGraph(n): return walk(n, seen, deque())',
  'graph = build()',
  'print(graph)',
  'print(cloneGraph(None))',
  'print("done")',
];

test.each([
  [[2], false, []],
  [[3], false, []],
  [[4], false, []],
  [[6], true, [6, 7]],
  [[5, 8], true, [8]],
  [[], true, [6, 7, 8, 9]],
])('a mishap in loading at lines %j is answered: %s', async (lines, answered, changed) => {
  const repair = await repairOf('py', PYTHON);
  expect([repair.fail(...lines), repair.changed()]).toEqual([answered, changed]);
});

test('an import loses only the name that is lacking', async () => {
  const repair = new Repair(await drafted('py', PYTHON.join('\n')));
  const places = [{ file: repair.draft.reading.source.file, line: 1 }];
  repair.answerMishap({ type: 'threw', text: 'no', overflow: false, places }, { name: 'Deque' });
  expect(repair.draft.sources()[0].text).toMatch(/^from collections import deque\nfrom kit/);
});

test.each([
  ['func init() { cloneGraph(nil) }', [3]],
  ['var tried = cloneGraph(nil)', [3]],
  ['func init() { reset(); cloneGraph(nil) }', []],
  ['func init() { reset() }', []],
  ['func main() { cloneGraph(nil) }', []],
])('start-up code goes if it only tries the entry: %s', async (line, changed) => {
  const repair = await repairOf('go', [
    'var seen map[*Node]*Node',
    'func cloneGraph(n *Node) *Node { return seen[n] }',
    line,
    'func reset() { seen = nil }',
  ]);
  repair.leaveOutTrials();
  expect(repair.changed()).toEqual(changed);
});

test('a bracket that is never closed is blamed, and not the code after it', async () => {
  const repair = await repairOf('cpp', [
    'Node* cloneGraph(Node* n) {',
    '  if (n) {',
    '    return n;',
    '  return 0;',
    '}',
    'int main() {}',
  ]);
  expect(() => repair.refuse(6, { cause: 'syntax' })).toThrow('the { on line 2 is never closed');
});
