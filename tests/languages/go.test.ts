import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { HOME } from '../../harness/home';
import { GO } from '../../harness/languages/go/go';
import { folderWith } from '../support/folder';
import { describeWith } from '../support/languages';
import { testShapes } from '../support/shapes';
import { attempt, entry, NODE, WALK } from './go-sources';

const withList = (list) => attempt().replace('node.Val, nil', `node.Val, ${list}`);

const RIGHT = {
  'own-ways': [
    `//go:build ignore

package leetcode
import ("fmt"; "os"; _ "embed"; . "strings")
${NODE}${entry('cloneGraph', 'return node')}
var host, reflect, any = 1, 2, 3
var table map[int]int
var count = len(fmt.Sprint(1))
func init() { table = map[int]int{} }
${attempt('sort.Ints(nil); { sort, count := 1, 2; _, _ = sort, count }; count++; table[host] = 1')}
func main() { os.Exit(1) }`,
    /cloneGraph is declared more than once/,
  ],
  demos: [
    `package main
import "example.org/assert"
func TestIt(t *testing.T) { assert.Nil(t, cloneGraph(nil)) }
var sample = build()
func build() *Node { panic("demo") }
${attempt()}
func main() {
	unused := 1
}`,
    /import on line 2 .*example.org\/assert/,
    /line 23 .*unused/,
    /line 4 .*demo/,
  ],
  'cut-from-one-array': [
    `var arena []*Node
func cut(size int) []*Node {
	if len(arena) < size {
		arena = make([]*Node, 1000)
	}
	list := arena[:0]
	arena = arena[size:]
	return list
}
${withList('cut(len(node.Neighbors))')}`,
  ],
  label: [
    attempt()
      .replaceAll(/\bNode/g, 'UndirectedGraphNode')
      .replace('.Val', '.Label'),
  ],
  'package/clone': [
    `package graph
type Solution struct{ copies map[*Node]*Node }
func Constructor() Solution { return Solution{map[*Node]*Node{}} }
func (s *Solution) cloneGraph(node *Node) *Node { return walk(node, s.copies) }
${WALK.replace('.Val', '.data').replaceAll('Neighbors', 'Neighbours')}`,
    /has data and Neighbours/,
  ],
  goroutines: [
    attempt(
      'done := make(chan bool)\ngo func() { done <- true }()\n<-done\nif node == nil { <-time.After(150 * time.Millisecond) }',
    ),
  ],
};

const WRONG = {
  overlapping: [
    `${withList('arena[node.Val:][:0]')}var arena [200]*Node`,
    'shared-list',
    /same Neighbors slice/,
  ],
  reslices: [withList('node.Neighbors[:0]'), 'shared-list', /as the input's node/],
  'nil-map': [attempt('var seen map[int]bool; seen[1] = true'), 'threw', /nil map/, 2],
  'goroutine-panics': [
    attempt('go func() { _ = []int{}[rand.Intn(1)] }()\nselect {}'),
    'threw',
    /index out of range/,
    2,
  ],
  deadlock: [attempt('var all sync.WaitGroup\nall.Add(1)\nall.Wait()'), 'crashed', /deadlock/, 4],
  exits: [attempt('os.Exit(0)'), 'crashed', /exit code 0/, 2],
  'panics-at-start': [
    `var size = func() int { panic("early") }()\n${attempt('_ = size')}`,
    'load-error',
    /early/,
    1,
  ],
  'two-arguments': [
    WALK.replaceAll('walk', 'cloneGraph'),
    'load-error',
    /takes \(\*Node, map.*calls it with one node/,
    1,
  ],
  'returns-a-value': [
    'func cloneGraph(*Node) Node { return Node{} }',
    'not-a-node',
    /of type Node/,
  ],
  slip: [attempt('_ = node.Neighbours'), 'load-error', /Neighbours undefined/, 2],
  unclosed: [attempt('\tif node == nil {\n\t\treturn nil'), 'load-error', /never closed/, 2],
  stub: [GO.stub, 'threw', /not written yet/],
};

describeWith('go')('Go', () => {
  const beside = {
    'package/node.go': 'package graph\ntype Node struct {\n\tdata int64\n\tNeighbours []*Node\n}',
  };
  const reportOn = testShapes('.go', { right: RIGHT, wrong: WRONG, beside });

  test('a file that only lends the node type is no attempt', () => {
    expect(reportOn('node')).toBeUndefined();
  });

  test("the user's settings for Go break nothing, and nothing is written beside the file", () => {
    const files = {
      'go.mod': 'module mine\ngo 1.999\n',
      'go.work': 'nonsense',
      'mine_windows_test.go': attempt(`_ = ${Date.now()}.0`),
    };
    const cwd = folderWith(files);
    const env = {
      ...process.env,
      GOFLAGS: 'nonsense',
      GOOS: 'plan9',
      GOCACHE: 'off',
      GO111MODULE: 'off',
    };
    const args = [path.join(HOME, 'dist/cli.js'), 'run', 'mine_windows_test.go', '[[2],[1]]'];
    expect(spawnSync(process.execPath, args, { cwd, env }).status).toBe(0);
    expect(fs.readdirSync(cwd).sort()).toEqual(Object.keys(files));
  });
});
