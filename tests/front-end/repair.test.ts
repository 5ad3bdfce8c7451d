/** How errors are answered. The errors are given here, so no toolchain is needed. */
import { wordNotes } from '../../harness/languages/front-end/notes';
import { Repair } from '../../harness/languages/front-end/repair';
import { LoadError, Unavailable } from '../../harness/languages/language';
import { drafted } from '../support/reading';

async function repairOf(extension, lines, beside = undefined) {
  const repair = new Repair(await drafted(extension, lines.join('\n'), { beside }));
  const { file } = repair.draft.reading.source;
  return {
    refuse: (line, more = {}) =>
      repair.answerRefusal([{ text: 'no', place: { file, line }, ...more }]),
    refuseAll: (all) =>
      repair.answerRefusal(all.map((line) => ({ text: 'no', place: { file, line } }))),
    answer: (mishap, known = undefined) => repair.answerMishap(mishap, known),
    files: repair.draft.sources().map((each) => each.file),
    texts: () => repair.draft.sources().map(({ text }) => text),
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

test('a bracket is not blamed for an error that has words of its own, or for an open string', async () => {
  const lines = ['int f() {', 'Node* cloneGraph(Node* n) { return n; }'];
  const { refuse } = await repairOf('cpp', lines);
  expect(() => refuse(2, { cause: 'syntax', message: 'Its own.' })).toThrow(
    new LoadError('Its own.'),
  );
  expect(() => refuse(9, { cause: 'syntax', text: 'missing terminating "' })).toThrow(
    'terminating',
  );
  expect(() => refuse(9)).toThrow('does not compile: no.');
});

test.each([
  ['int demo() { return 1; }', true],
  ['struct Demo { int a; };', true],
  ['TEST("a") { f(); }', true],
  ['int demo = 1;', false],
])('after a syntax error, %j is passed over: %s', async (line, goes) => {
  const repair = await repairOf('cpp', ['Node* cloneGraph(Node* n) { return n; }', line]);
  const refuse = () => repair.refuse(2, { cause: 'syntax' });
  if (goes) refuse();
  else expect(refuse).toThrow(LoadError);
  expect(repair.changed()).toEqual(goes ? [2] : []);
});

test.each(['print(1)', 'x = 1'])("a syntax error in Python's %j is no demo's", async (line) => {
  const { refuse } = await repairOf('py', ['def cloneGraph(n): return n', line]);
  expect(() => refuse(2, { cause: 'syntax' })).toThrow(LoadError);
});

test("a build's errors are answered together, up to the first that is no demo's", async () => {
  const repair = await repairOf('java', JAVA);
  repair.refuseAll([12, 12, 8, 4, 7]);
  expect(repair.changed()).toEqual([8, 11, 12, 13]);
  expect(repair.notes()).toEqual([
    expect.stringMatching('line 12'),
    expect.stringMatching('line 8'),
  ]);
});

test('an import that fails is answered before the errors that it may have brought', async () => {
  const repair = await repairOf('java', JAVA);
  repair.refuseAll([8, 1]);
  expect(repair.changed()).toEqual([1, 11, 12, 13]);
  // This too may come of the import.
  repair.refuse(6);
  expect(repair.changed()).toEqual([1, 6, 11, 12, 13]);
});

test('a declaration that shares its statement with a needed one stays', async () => {
  const { refuse } = await repairOf('cpp', [
    'int a, b = f();',
    'Node* cloneGraph(Node* n) { return n + a; }',
  ]);
  expect(() => refuse(1)).toThrow(LoadError);
});

test('an error on a line of its own class is put to the member, and not to the class', async () => {
  const repair = await repairOf('cpp', [
    'int spare;',
    'struct Kit {',
    '  int demo() { return 1; }',
    '  int used() { return 1; }',
    '};',
    'Node* cloneGraph(Node* n) { return n + Kit().used(); }',
  ]);
  repair.refuse(3);
  expect(repair.changed()).toEqual([3]);
  expect(() => repair.refuse(3)).toThrow(LoadError);
});

describe('a name that is declared twice', () => {
  const ENTRY = 'Node* cloneGraph(Node* n) { return n + used; }';

  test.each([
    [['int used = 1;', 'int used = 2;', ENTRY], [1], /^used is declared/],
    [['int used  = 1;', 'int used = 1;', ENTRY], [2], /^used is declared/],
    [['int spare = 1;', 'int spare = 2;', ENTRY], [2], /^Demo code on line 2/],
    [
      ['void f() { a(); }', 'void f() { b(); }', 'void f(int) {}', 'void f();', ENTRY],
      [1],
      /^f is/,
    ],
    [['void f(int) { a(); }', 'void f(int) { b(); }', 'void f(char) {}', ENTRY], [1], /^f is/],
    [['struct A { int used; };', 'int used;', ENTRY], undefined, undefined],
  ])('in %j', async (lines, changed, note) => {
    const repair = await repairOf('cpp', lines);
    const refuse = () => repair.refuse(2, { cause: 'redeclared' });
    if (!changed) return expect(refuse).toThrow(LoadError);
    refuse();
    expect([repair.changed(), repair.notes()]).toEqual([changed, [expect.stringMatching(note)]]);
  });

  test("is the attempt's own, with no note, where a header has it too", async () => {
    const beside = { 'kit.h': 'int used = 1;' };
    const repair = await repairOf('cpp', ['#include "kit.h"', 'int used = 2;', ENTRY], beside);
    repair.refuse(2, { cause: 'redeclared' });
    expect([repair.changed(), repair.notes(), repair.texts()[1]]).toEqual([[], [], '']);
  });
});

test("another file's demo code goes without a note", async () => {
  const beside = { 'kit.h': 'int demo() {}' };
  const repair = await repairOf(
    'cpp',
    ['#include "kit.h"', 'Node* cloneGraph(Node* n) { return n; }'],
    beside,
  );
  repair.refuse(1, { place: { file: repair.files[1], line: 1 } });
  expect([repair.changed(), repair.notes(), repair.texts()[1]]).toEqual([[], [], '']);
});

test('what a module exports is needed, though nothing names it', async () => {
  const beside = { 'kit.js': 'export const a = f();\nconst b = f();' };
  const repair = await repairOf(
    'js',
    ['import * as kit from "./kit";', 'export const c = f();', 'const cloneGraph = (n) => kit[n];'],
    beside,
  );
  const failsAt = (file, line) =>
    repair.answer({ type: 'threw', text: 'no', places: [{ file: repair.files[file], line }] });
  expect([failsAt(1, 1), failsAt(1, 2), failsAt(0, 2)]).toEqual([false, true, true]);
});

describe('a missing import', () => {
  test.each([
    ['from kit import Node', 'Node(n.val)'],
    ['from kit import Vertex', 'Vertex(n.key)'],
    ['import kit', 'kit.Node(n.val)'],
    ['from kit import *', 'Node(n.val)'],
  ])('%j gives way to a stand-in', async (line, made) => {
    const repair = await repairOf('py', [line, 'print(1)', `def cloneGraph(n): return ${made}`]);
    expect([repair.fail(1), repair.changed()]).toEqual([true, [1]]);
    expect(repair.notes()[0]).toBe('"kit" was not found; the harness\'s node class stands in.');
  });

  test('stands in once, and takes with it the code that used its other names', async () => {
    const repair = await repairOf('py', [
      'from a import Node, show',
      'from b import Node',
      'show()',
      'Node()',
      'def demo(): show()',
      'def cloneGraph(n): return Node(n.val)',
    ]);
    expect([repair.fail(1), repair.fail(2), repair.changed()]).toEqual([true, true, [1, 2, 3]]);
    expect(repair.notes()).toEqual([
      expect.stringMatching(/^"a" was/),
      expect.stringMatching(/^The import on line 2/),
    ]);
  });

  test('that the online judge has is why its names are unknown', async () => {
    const { refuse } = await repairOf('cpp', [
      '#include <print>',
      'Node* cloneGraph(Node* n) { return n; }',
    ]);
    refuse(1, { unavailable: 'it uses print' });
    expect(() => refuse(2)).toThrow(Unavailable);
  });

  test('that nobody has is not why other names are unknown', async () => {
    const { refuse } = await repairOf('cpp', [
      '#include <kit>',
      'Node* cloneGraph(Node* n) { return n; }',
    ]);
    refuse(1, { text: 'first' });
    expect(() => refuse(2, { text: 'second (a, b)' })).toThrow('second');
  });
});

describe('a mishap with no line', () => {
  const CPP = [
    'Node* build();',
    'Node* graph = build();',
    'int other = 1;',
    'Node* cloneGraph(Node* n) { return n; }',
  ];

  test.each([
    [{ type: 'ended', how: 'exit code 3' }, 'it ended the process, with exit code 3'],
    [{ type: 'ended', how: 'a signal', cause: 'It aborted' }, 'It aborted'],
    [{ type: 'past-limit', limit: 'memory' }, 'it ran out of memory'],
    [{ type: 'past-limit', limit: 'time' }, 'it ran out of time'],
  ])('%j takes out all the demo code that runs, once', async (mishap, words) => {
    const repair = await repairOf('cpp', CPP);
    expect([repair.answer(mishap), repair.changed()]).toEqual([true, [2, 3]]);
    expect(repair.notes()).toEqual([
      `Demo code failed, and was passed over, though the online judge would refuse it: ${words}.`,
    ]);
    expect(repair.answer(mishap)).toBe(false);
  });

  test('leaves classes and imports', async () => {
    const repair = await repairOf('py', [
      'import a',
      'class A:',
      '  def f(self): pass',
      'def cloneGraph(n): pass',
    ]);
    expect(repair.fail()).toBe(false);
  });

  test('takes out only what uses the name that it lacks', async () => {
    const repair = await repairOf('cpp', CPP);
    expect(repair.answer({ type: 'ended', how: '' }, { name: 'build', text: 'no' })).toBe(true);
    expect([repair.changed(), repair.notes()]).toEqual([[2], [expect.stringMatching('on line 2')]]);
  });

  test('is put where that name is declared, if the entry needs it', async () => {
    const repair = await repairOf('cpp', [
      'Node* build();',
      'Node* cloneGraph(Node* n) { return build(); }',
    ]);
    expect(() =>
      repair.answer({ type: 'ended', how: '' }, { name: 'build', message: 'Its own.' }),
    ).toThrow(
      expect.objectContaining({ message: 'Its own.', place: { file: repair.files[0], line: 1 } }),
    );
  });
});

test('a package that the entry needs, and the online judge has, leaves it not judged', async () => {
  const repair = await repairOf('py', PYTHON);
  const places = [{ file: repair.files[0], line: 2 }];
  expect(() =>
    repair.answer({ type: 'threw', text: 'no', places, unavailable: 'it uses kit' }),
  ).toThrow(Unavailable);
});

test.each([
  ['print(cloneGraph(None))', [4]],
  ['tried = [cloneGraph(None)]\nprint(tried)', [4, 5]],
  ['def demo(): cloneGraph(None)\ndemo()', [5]],
  ['class Demo:\n  tried = cloneGraph(None)', []],
  ['print(cloneGraph)', []],
  ['print(cloneGraph(None), seen)', []],
  ['print(cloneGraph(None), walk)', []],
  ['print(other(None))', []],
])('%j is left out of the judged load: %j', async (demo, changed) => {
  const repair = await repairOf('py', [
    'seen = {}',
    'def walk(n): return seen',
    'def cloneGraph(n): return walk(n)',
    ...demo.split('\n'),
  ]);
  repair.leaveOutTrials();
  expect(repair.changed()).toEqual(changed);
});
