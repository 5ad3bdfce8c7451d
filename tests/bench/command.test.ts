import fs from 'node:fs';
import path from 'node:path';
import { kata, kataJson, runnersOf, start, testOnLinux, until } from '../support/binary';
import { folderWith } from '../support/folder';
import { BODY, CORRECT, doing } from '../support/sources';

const SAVED = path.join(__dirname, 'saved', 'version-1.json');
const NAME = '=1|<b>*x*';

describe('a run', () => {
  const folder = folderWith({
    [`solutions/${NAME}.js`]: `class Solution { used = false; cloneGraph(node) { if (this.used) throw 1; this.used = true; return clone(node); } }\nfunction clone(node) ${BODY}`,
    'solutions/week-1/bfs.js': CORRECT,
    'solutions/left-out.py': 'def cloneGraph(node): pass',
    'solutions/wrong.js': 'const cloneGraph = (node) => node;',
    'solutions/caches-copies.js': `const kept = new WeakMap();\nconst clone = (node) => ${BODY};\nconst cloneGraph = (node) => node && (kept.get(node) ?? kept.set(node, clone(node)).get(node));`,
    'solutions/caches-input.js': `const kept = new WeakMap();\nconst clone = (node) => ${BODY};\nconst cloneGraph = (node) => node && clone(kept.get(node) ?? kept.set(node, clone(node)).get(node));`,
    'solutions/tires.js': `const seen = new WeakSet();\n${doing('if (node?.neighbors.length === 99 && seen.has(node)) throw 1; if (node) seen.add(node);')}`,
  });
  const report = (extension) => {
    const [file] = fs
      .readdirSync(path.join(folder, 'reports'))
      .filter((name) => name.endsWith(extension));
    return fs.readFileSync(path.join(folder, 'reports', file), 'utf8');
  };
  let result;
  beforeAll(async () => {
    result = await kataJson(folder, [
      'bench',
      '--quick',
      '--no-baselines',
      '--against',
      SAVED,
      '--language',
      'javascript',
    ]);
  });

  test('times only what passes and keeps no cache', () => {
    expect(result).toMatchObject({
      status: 1,
      version: 1,
      seed: '133',
      machine: { node: process.version },
    });
    expect(result.skipped).toEqual([
      { name: 'wrong', reason: 'it fails with shared-node' },
      { name: 'caches-copies', reason: expect.stringContaining('cache') },
      { name: 'caches-input', reason: expect.stringContaining('cache') },
      {
        name: path.join('solutions', 'left-out.py'),
        reason: 'left out by --language',
        judged: false,
      },
    ]);
    expect(result.workloads[0]).toMatchObject({ name: 'sparse-100', nodes: 100, edges: 198 });
    const { low, nsPerClone, high, rank } = result.workloads[0].results.find(
      ({ name }) => name === NAME,
    );
    expect(0 < low && low <= nsPerClone && nsPerClone <= high && rank >= 1).toBe(true);
  });

  test('marks the cell in which an attempt failed, and goes on', () => {
    expect(result.workloads.map(({ failed }) => failed)).toEqual([
      [],
      [{ name: 'tires', baseline: false, language: 'javascript', reason: 'threw' }],
      [],
      [],
    ]);
  });

  test('reads a saved run of format version 1, whose names lack their folders', () => {
    expect(result.against.unmatched).toContain('closure-dfs');
    expect(result.against.compared).toBe(4);
  });

  test('keeps a name as text in every report', () => {
    expect({ ...JSON.parse(report('.json')), status: 1 }).toEqual(result);
    expect(report('.csv')).toMatch(`,'${NAME},`);
    expect(report('.md')).toMatch('| \\=1\\|\\<b\\>\\*x\\* |');
    expect(report('.html')).not.toMatch('<b>*x*');
  });
});

test.each([
  ['not JSON', 'no saved benchmark'],
  ['{"version":1,"seed":"1","workloads":[null]}', 'no saved benchmark'],
  ['{"version":2}', 'version 2'],
  ['{"version":1,"seed":"1","workloads":[]}', 'no floor'],
])('refuses to compare with %s', async (text, message) => {
  const folder = folderWith({ 'a.js': CORRECT, 'old.json': text });
  expect(await kata(folder, ['bench', 'a.js', '--against', 'old.json'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});

testOnLinux('Ctrl-C leaves no process and no report', async () => {
  const folder = folderWith({ 'a.js': CORRECT });
  const { child, finished } = start(folder, ['bench', 'a.js']);
  await until(() => runnersOf(child.pid).some((command) => command.includes('timer.js')));
  child.kill('SIGINT');
  await finished;
  await until(() => runnersOf(child.pid).length === 0);
  expect(fs.readdirSync(path.join(folder, 'reports'))).toEqual([]);
});
