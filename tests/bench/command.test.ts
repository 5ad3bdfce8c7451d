import fs from 'node:fs';
import path from 'node:path';
import { WHY_THE_RACE } from '../../bench/benny';
import { perSecond } from '../../bench/report/units';
import { variantFile } from '../../harness/variants';
import { kata, kataJson, runnersOf, start, testOnLinux, until } from '../support/binary';
import { folderWith } from '../support/folder';
import { describeWith } from '../support/languages';
import { BODY, CORRECT, doing } from '../support/sources';

const SAVED = path.join(__dirname, 'saved', 'version-1.json');
const NAME = '=1|<b>*x*';

const reportsIn = (folder) => (extension) => {
  const [file] = fs
    .readdirSync(path.join(folder, 'reports'))
    .filter((name) => name.endsWith(extension));
  return fs.readFileSync(path.join(folder, 'reports', file), 'utf8');
};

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
  const report = reportsIn(folder);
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

describeWith('python')('a Python attempt beside a JavaScript one, given by name', () => {
  const folder = folderWith({
    'solutions/mine.py': fs.readFileSync(variantFile('explicit-map', 'python')),
    'solutions/bfs.js': CORRECT,
    'solutions/not-asked-for.js': CORRECT,
  });
  const report = reportsIn(folder);
  let terminal, result;
  beforeAll(async () => {
    terminal = (await kata(folder, ['bench', 'mine', 'bfs', '--quick'])).stdout;
    result = JSON.parse(report('.json'));
  }, 300_000);

  test('has closure DFS and BFS as baselines, and an attempt keeps its name', () => {
    const names = (language) =>
      result.overall
        .filter((each) => (each.language === 'python') === (language === 'python'))
        .map(({ name, baseline }) => (baseline ? `(${name})` : name))
        .sort()
        .join(' ');
    expect(names('python')).toBe('(bfs) (closure-dfs) (copy.deepcopy) (floor) mine');
    expect(names('javascript')).toBe(
      '(closure-dfs) (floor) (lodash.cloneDeep) (shipped bfs) (structuredClone) bfs',
    );
    expect(result.skipped).toEqual([]);
  });

  test('says in the headline how the attempt stands to them', () => {
    const headline = /In Python. mine (is|takes|cannot)(?=.* closure-dfs)(?=.* bfs)/;
    expect(terminal.replaceAll('\n', ' ')).toMatch(headline);
    expect(report('.md')).toMatch(headline);
    expect(/<h1>.*<\/h1>/.exec(report('.html'))[0]).toMatch(headline);
  });

  test("has benny's figures for JavaScript and TypeScript alone", () => {
    const timings = result.workloads.flatMap(({ results }) => results);
    const figures = { ops: expect.any(Number), margin: expect.any(Number) };
    expect(timings).toHaveLength(4 * 11);
    expect(timings.map(({ benny }) => benny)).toEqual(
      timings.map(({ language }) => (language === 'python' ? null : figures)),
    );
  });

  test('shows them in every report, with why ranks come from the race', () => {
    const { benny } = result.workloads[0].results.find(({ language }) => language === 'javascript');
    const texts = [
      terminal,
      report('.md'),
      report('.html')
        .replace(/<\/?span.*?>/g, '')
        .replaceAll('&#39;', "'"),
    ];
    for (const text of texts) expect(text).toContain(perSecond(benny));
    expect(report('.csv')).toContain(`,${benny.ops},${benny.margin},`);
    for (const text of [...texts, report('.csv'), report('.json')]) {
      expect(text.replaceAll('\n', ' ')).toContain(WHY_THE_RACE);
    }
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
