import path from 'node:path';
import { readAttempt } from '../../harness/languages/go/attempt';
import { autopsy } from '../../harness/languages/go/autopsy';
import { wordComplaint } from '../../harness/languages/go/complaints';
import { declarationsIn } from '../../harness/languages/go/declarations';
import { Draft } from '../../harness/languages/go/draft';
import { survey } from '../../harness/languages/go/siblings';
import { folderWith } from '../support/folder';
import { attempt, entry, NODE, WALK } from './go-sources';

const STANDARD = ['fmt', 'crypto/rand', 'math/rand', 'container/list', 'sort'];
const go = (minor) => ({ version: `Go 1.${minor}`, command: 'go', minor });
const sourceOf = (text, file = '/nowhere/mine.go') => ({ file, text, language: 'go' as const });
const read = (text) => readAttempt(sourceOf(text), STANDARD);
const draftOf = (text) => new Draft(read(text), STANDARD, go(19));
const keptNames = (draft) => draft.kept().flatMap(({ names }) => names);

test('declarations are found whatever stands in comments and literals', () => {
  const text = `package p; var a, b = "func x() {", '}' // type T struct {
var raw = \`
func y() {\`
const (
	C = iota
	D
)
type (
	E struct{ f int }
	G[T any] []T
)
func (g *G[T]) Push(item T) {}
func (E) 克隆() {}
var sum = 1 +
	2`;
  expect(declarationsIn(sourceOf(text)).map(({ names, line }) => `${line} ${names}`)).toEqual([
    ...['1 p', '1 a,b', '2 raw', '4 C,D', '9 E', '10 G', '12 G.Push', '13 E.克隆', '14 sum'],
  ]);
});

test.each([
  ['variants', entry() + entry('CloneGraphBFS') + WALK, ['cloneGraph', 'CloneGraphBFS']],
  ['a wrapper', (entry('deep') + WALK).replaceAll('walk', 'cloneGraph'), ['deep']],
  ['another name', `${entry('deep')}${WALK}func build(n int) *Node {}\nfunc main() {}`, ['deep']],
  ['a variable', 'var cloneGraph = func(n *Node) *Node { return n }', ['cloneGraph']],
  ['a second name', `import "fmt"\n${entry('dfs')}var cloneGraph = dfs`, ['cloneGraph']],
  ['a test', `${attempt()}func TestCloneGraph(t *testing.T) { cloneGraph(nil) }`, ['cloneGraph']],
  ['an open demo before it', `func main() {\n\tif x {\n}\n${attempt()}`, ['cloneGraph']],
])('the entry, given %s', (_, text, names) => {
  expect(read(text).judged.map(({ name }) => name)).toEqual(names);
});

test.each([
  ['rand.Intn(2); list.New()', '', ['math/rand', 'container/list']],
  ['rand.Read(nil)', 'import (\n"crypto/rand" // "sort"\n"fmt"\n)\n', ['crypto/rand']],
  ['list := node; _ = list.Val', '', []],
  ['f.Println()', 'import f "fmt"\nimport f "fmt"\n', ['fmt']],
])('%s imports what it uses', (statements, heading, paths) => {
  const imports = draftOf(heading + attempt(statements)).imports();
  expect(imports.map((each) => each.path)).toEqual(paths);
});

test.each([
  ['func init() { seen = nil }', true],
  ['func init() { reset() }\nfunc reset() { seen = nil }', true],
  ['func init() {\n\tseen = nil\n\tcloneGraph(nil)\n}', true],
  ['func init() { fmt.Println(cloneGraph(nil), seen) }', false],
  ['func init() { panic(1) }', false],
])('whether %j runs: %s', (starter, runs) => {
  const draft = draftOf(`var seen map[int]bool\n${starter}\n${attempt('_ = seen')}`);
  expect(keptNames(draft).includes('init')).toBe(runs);
  expect(draft.notes()).toHaveLength(runs ? 0 : 1);
});

test('a method that an interface needs is no demo', () => {
  const draft = draftOf(
    `func (H) Len() int { return "" }\ntype H []int\n${attempt('sort.Sort(H{})')}`,
  );
  const at = (line, message) => [{ message, place: { file: '/nowhere/mine.go', line } }];
  draft.revise(at(1, 'cannot use ""'));
  expect(keptNames(draft)).not.toContain('H.Len');
  draft.revise(at(4, 'H does not implement sort.Interface (missing method Len)'));
  expect(() => draft.revise(at(1, 'cannot use ""'))).toThrow('cannot use ""');
});

test.each([
  'import "x.org/kit/model"\ntype Node = model.Node\n' + attempt(),
  'import m "x.org/kit/model"\n' + attempt().replaceAll(/\bNode/g, 'm.Node'),
  'import . "x.org/kit/model"\n' + attempt(),
])('a node type from a missing package is stood in for: %#', (text) => {
  const { notes, nodeTypes } = read(text);
  expect(notes).toEqual([{ type: 'stand-in', name: 'x.org/kit/model' }]);
  expect(nodeTypes).toEqual(['type Node struct { Val int; Neighbors []*Node }']);
});

test('a file borrows from its package, but not from attempts, tests or other problems', () => {
  const mine = `package p\n${entry('cloneGraph', 'push(); pop()')}`;
  const folder = folderWith({
    'a-list.go': 'package p\ntype Node struct { Next *Node }',
    'b-rival.go': `package p\n${attempt()}`,
    'c_test.go': 'package p\nfunc push() {}',
    'd-stranger.go': 'package q\nfunc push() {}',
    'node.go': `package p\n${NODE}`,
    'queue.go': 'package p\nfunc pop() {}',
  });
  const { imports, solves } = survey(sourceOf(mine, path.join(folder, 'mine.go')));
  expect(imports.map((each) => path.basename(each))).toEqual(['node.go', 'queue.go']);
  expect(solves).toBe(true);
});

test.each([
  ['undefined: slices', 19, 'the package slices needs Go 1.21, and this is Go 1.19.'],
  ['undefined: clear', 20, 'the built-in clear needs Go 1.21, and this is Go 1.20.'],
  ['undefined: maps.Keys', 22, 'maps.Keys needs Go 1.23, and this is Go 1.22.'],
  [
    'cannot range over 3 (untyped int constant)',
    21,
    'a range over an integer needs Go 1.22, and this is Go 1.21.',
  ],
  [
    'cannot range over n (variable of type *Node)',
    19,
    'cannot range over n (variable of type *Node).',
  ],
  ['undefined: maps.Keys', 23, 'undefined: maps.Keys.'],
])('%s, from Go 1.%d', (message, minor, words) => {
  expect(wordComplaint({ message }, read(''), go(minor)).message).toBe(words);
});

test("the runtime's refusal of memory is told from a crash", () => {
  const ended = { type: 'ended' as const, how: 'exit code 2' };
  const report =
    'fatal error: runtime: out of memory\n\ngoroutine 1:\n\t/x/kata-source-0.go:2 +0x1';
  expect(autopsy(report, ended, [sourceOf(attempt())])).toEqual({
    type: 'out-of-memory',
    places: [{ file: '/nowhere/mine.go', line: 2 }],
  });
  expect(autopsy('', ended, [])).toMatchObject(ended);
});
