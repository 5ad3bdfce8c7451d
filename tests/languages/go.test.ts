import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { HOME } from '../../harness/home';
import { GO } from '../../harness/languages/go/go';
import { kata } from '../support/binary';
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
  'another-site': [
    attempt()
      .replaceAll(/\bNode/g, 'Vertex')
      .replace('.Val', '.Key'),
    /does not define Vertex/,
    /has Key and Neighbors/,
  ],
  'needed-init': [
    `type table struct{ open map[int]bool }
func (t *table) reset() { t.open = map[int]bool{} }
var seen table
func init() { seen.reset(); cloneGraph(nil) }
${attempt('seen.open[1] = true')}`,
  ],
  'needed-by-an-interface': [
    `type H []int\nfunc (H) Len() int { return 0 }\nfunc (H) Less(a, b int) bool { return true }\nfunc (H) Swap(a, b int) {}\n${attempt('sort.Sort(H{}); list := list.New(); _ = list')}`,
  ],
  'missing-alias': [
    `import "x.org/kit/model"\ntype Node = model.Node\n${attempt()}`,
    /"x.org\/kit\/model" was not found/,
  ],
  'missing-package': [
    `import m "x.org/kit/model"\n${attempt().replaceAll(/\bNode/g, 'm.Node')}`,
    /was not found/,
  ],
  'missing-dot-import': [`import . "x.org/kit/model"\n${attempt()}`, /was not found/],
  'module/inner/own-module': [
    `package inner\nimport "x.org/mine"\n${attempt()
      .replaceAll(/\bNode/g, 'kit.Node')
      .replace('node.Val, nil', 'Val: node.Val')}`,
  ],
  'pasted-twice': [
    `package a\nimport "fmt"\n${entry('cloneGraph', 'fmt.Print()')}package a\nimport "fmt"\n${attempt('fmt.Print()')}`,
    /more than once/,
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
  'missing-library': [
    `import "x.org/kit"\n${attempt('kit.Use()')}`,
    'load-error',
    /x.org\/kit is not in the standard library/,
    1,
  ],
  unclosed: [attempt('\tif node == nil {\n\t\treturn nil'), 'load-error', /never closed/, 2],
  stub: [GO.stub, 'threw', /not written yet/],
};

describeWith('go')('Go', () => {
  const beside = {
    'module/go.mod': 'module x.org/mine\n',
    'module/types.go': `package kit\n${NODE}`,
    'package/node.go': 'package graph\ntype Node struct {\n\tdata int64\n\tNeighbours []*Node\n}',
  };
  const reportOn = testShapes('.go', { right: RIGHT, wrong: WRONG, beside });

  test('a file that only lends the node type is no attempt', () => {
    expect(reportOn('node')).toBeUndefined();
  });

  test("the online judge's library leaves a file not judged, unless the user has it", async () => {
    const library = 'github.com/emirpasic/gods';
    const folder = folderWith({
      'clone-graph.go': `import "${library}/queues"\n${attempt('queues.New()')}`,
      [`.mod/${library}@v1.18.1/queues/queue.go`]: 'package queues\nfunc New() {}',
    });
    const check = (cache) =>
      kata(folder, ['check', 'clone-graph.go'], { env: { GOMODCACHE: path.join(folder, cache) } });
    const without = await check('.none');
    expect(without.status).toBe(2);
    expect(without.stdout + without.stderr).toContain(`it uses ${library}`);
    expect((await check('.mod')).status).toBe(0);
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
