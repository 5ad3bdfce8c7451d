import fs from 'node:fs';
import path from 'node:path';
import { HOME } from '../../harness/home';
import { kata, kataJson, launch, runnersOf, start, testOnLinux, until } from '../support/binary';
import { folderWith } from '../support/folder';
import { slashed, testOnUnix } from '../support/platform';
import { BODY, CORRECT, doing, wrong } from '../support/sources';

const againIn = (text) => /Again: (.*)/.exec(text)[1];

test('explains a failure on the smallest graph', async () => {
  const folder = folderWith({ 'solutions/mine.js': wrong('forgets-the-root') });
  const { status, stdout } = await kata(folder, ['check']);
  expect(status).toBe(1);
  expect(slashed(stdout).replace(/node .+ run/, 'kata run')).toBe(`✗ mine  duplicate-node
  Node 1 was copied twice: the copy of node 2 points to a second copy of node 1,
  not to the one you returned. Printed by value the two graphs look the same.

  input   [[2],[1]]
  yours   1 → 2    2 → 1′    1′ → 2
          ′ another copy of the same node

  solutions/mine.js
  14 │ return new Node(node.val, node.neighbors.map(visit));
     │ made a second copy of node 1
   9 │ const copy = new Node(each.val);
     │ made the copy of node 1
  12 │ return copy;
     │ returned the copy of node 2

  Hint: each node has one copy, and every link to that node must lead to it.
  Again: kata run solutions/mine.js "[[2],[1]]" --trace

solution verdict cases
mine     fail        3  duplicate-node

0 of 1 attempt passed. Seed 133.
`);
});

test("shows the attempt's own line, and what it printed for the failing case only", async () => {
  const source = doing(
    'console.log("degree", node?.neighbors.length);\nif (node?.neighbors[1]) node.oops();',
  );
  const { stdout } = await kata(folderWith({ 'a.ts': `type T = 1;\n${source}` }), [
    'check',
    'a.ts',
  ]);
  expect(stdout).toMatch(
    '  printed degree 2\n\n  a.ts\n   3 │ if (node?.neighbors[1]) node.oops();\n     │ read oops from',
  );
  expect(stdout).not.toMatch('host');
});

test('prints one JSON document, with a row for each variant', async () => {
  const folder = folderWith({
    'a.js': `console.log(1);\n${CORRECT}\nconst cloneGraph2 = (node) => node;`,
    'b.kt': '',
  });
  expect(await kataJson(folder, ['check', '.', '--seed', '7'])).toMatchObject({
    status: 1,
    version: 1,
    seed: '7',
    attempts: [
      {
        name: 'a:cloneGraph',
        file: 'a.js',
        entry: 'cloneGraph',
        verdict: 'pass',
        failure: null,
        traits: { deep: false, 'read-only': true },
      },
      {
        name: 'a:cloneGraph2',
        verdict: 'fail',
        cases: 2,
        failure: { kind: 'shared-node', graph: [[]] },
        traits: null,
      },
    ],
    notJudged: [{ file: 'b.kt' }],
  });
});

test('a missing trait fails only with --strict, and the table fits 80 columns', async () => {
  const folder = folderWith({ [`${'long-name-'.repeat(5)}.js`]: CORRECT });
  const [lax, strict] = await Promise.all([
    kata(folder, ['check', '.']),
    kata(folder, ['check', '.', '--strict']),
  ]);
  expect([lax.status, strict.status]).toEqual([0, 1]);
  expect(lax.stdout.split('\n').filter(({ length }) => length > 80)).toEqual([]);
});

test("tries the user's graphs from a folder, a file and standard input, and shrinks them too", async () => {
  const folder = folderWith({
    'a.js': doing('if (node?.neighbors.includes(node)) return node;'),
    'cases/custom/a.txt': '[[]]',
    'b.txt': '[]',
  });
  const args = ['check', 'a.js', '--cases', 'b.txt', '--cases', '-', '--any-graph'];
  const { attempts } = await kataJson(folder, args, { input: '[[2,1],[1,3],[2]]' });
  expect(attempts[0]).toMatchObject({ cases: 2089, failure: { graph: [[1]] } });
});

testOnUnix.each([
  ['a state leak', wrong('module-map-by-value'), 'state-leak'],
  [
    'one of two variants',
    `const cloneGraphA = (node) => ${BODY}\nconst cloneGraphB = (node) => node;`,
    'shared-node',
  ],
])('the printed command repeats %s, whatever the file is called', async (_, source, kind) => {
  const folder = folderWith({ "-it's $(a) 图\x1b[31m.js": source });
  const { stdout } = await kata(folder, ['check', '.']);
  const again = await launch(folder, ['bash', '-c', againIn(stdout)]).finished;
  expect([again.status, again.stdout]).toEqual([1, expect.stringContaining(kind)]);
  expect(stdout + again.stdout).not.toMatch('\x1b');
});

test('control characters that an attempt prints or throws stay text', async () => {
  const folder = folderWith({
    'a.js': doing('console.log("\\x1b[2J\\x9b\\r"); throw new Error("\\x07\\u202e");'),
  });
  for (const flags of [[], ['--json']]) {
    const { stdout } = await kata(folder, ['check', 'a.js', ...flags]);
    expect(stdout).toMatch('\\u001b[2J\\u009b');
    expect(stdout).not.toMatch(/[^\P{Cc}\n]|\u202e/u);
  }
});

test('colour is off in a pipe and under NO_COLOR', async () => {
  const folder = folderWith({ 'a.js': CORRECT });
  const colored = async (env) =>
    (await kata(folder, ['run', 'a.js'], { env })).stdout.includes('\x1b[');
  const envs = [{ CI: '1' }, { FORCE_COLOR: '1' }, { FORCE_COLOR: '1', NO_COLOR: '1' }];
  expect(await Promise.all(envs.map(colored))).toEqual([false, true, false]);
});

test.each([
  [['check', 'gone.js'], 'Cannot read gone.js'],
  [['check', 'a.js', '--cases', 'bad.txt'], 'bad.txt:2: node 2 lists 0'],
  [['check', 'a.js', '--time-limit', 'soon'], 'Give a number above 0'],
  [['check', 'a.js', '--json', '--watch'], 'cannot be used with'],
  [['check', 'a.js', '--html', 'a.js'], 'no page of ours'],
  [['chekc'], 'Did you mean check?'],
])('%j is a wrong call', async (args, message) => {
  const folder = folderWith({ 'a.js': CORRECT, 'bad.txt': '[[]]\n[[1],[0]]' });
  expect(await kata(folder, args)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
  expect(fs.readFileSync(path.join(folder, 'a.js'), 'utf8')).toBe(CORRECT);
});

testOnLinux.each(['SIGINT', 'SIGKILL'])(
  'no runner outlives a %s, even in an endless loop',
  async (signal) => {
    const args = ['check', 'a.js', '--time-limit', '1000', '--total-time-limit', '1000'];
    const { child, finished } = start(folderWith({ 'a.js': 'for (;;);' }), args);
    await until(() => runnersOf(child.pid).length > 0);
    await new Promise((resolve) => setTimeout(resolve, 600));
    child.kill(signal);
    await finished;
    await until(() => runnersOf(child.pid).length === 0);
    expect(child.signalCode).toBe(signal);
  },
);

test('the shipped solutions have the traits that their headers claim', async () => {
  const lacks = {
    bfs: [],
    'class-visit-map': ['deep', 'repeatable'],
    'closure-dfs': ['deep'],
    'explicit-map': ['deep'],
    'precreate-dfs': ['deep'],
    'tuned-bfs': [],
  };
  const { attempts } = await kataJson(HOME, [
    'check',
    ...Object.keys(lacks).map((name) => `solutions/${name}.ts`),
  ]);
  const found = attempts.map(({ name, traits }) => [
    name,
    Object.keys(traits).filter((trait) => !traits[trait]),
  ]);
  expect(Object.fromEntries(found)).toEqual(lacks);
});
