/** A program for each release must compile against today's declarations, and give the same results. */
import fs from 'node:fs';
import path from 'node:path';
import { HOME, PACKAGE_NAME } from '../../harness/home';
import { launch } from '../support/binary';
import { folderWith, linkFolder } from '../support/folder';
import { CORRECT } from '../support/sources';

const PROGRAMS = ['first.mts', 'second.mts'];

const folder = folderWith({
  ...Object.fromEntries(
    PROGRAMS.map((name) => [name, fs.readFileSync(path.join(__dirname, name))]),
  ),
  'right.js': CORRECT,
  'wrong.js': 'function cloneGraph(node) {\n  return node;\n}',
  'write-up.md': `# Clone Graph\n\n\`\`\`js\n${CORRECT}\n\`\`\`\n`,
});
const installed = path.join(folder, 'node_modules', PACKAGE_NAME);

const node = (cwd, ...args) => launch(cwd, [process.execPath, ...args]).finished;
const tsc = (cwd, ...args) => node(cwd, require.resolve('typescript/bin/tsc'), ...args);

beforeAll(async () => {
  for (const part of ['package.json', 'dist']) {
    fs.cpSync(path.join(HOME, part), path.join(installed, part), { recursive: true });
  }
  linkFolder(path.join(HOME, 'node_modules'), path.join(installed, 'node_modules'));
  const types = path.join(installed, 'dist', 'types');
  const steps = [
    await tsc(HOME, '-p', 'tsconfig.types.json', '--outDir', types),
    await tsc(folder, '--strict', '--module', 'node20', ...PROGRAMS),
  ];
  expect(steps.map(({ status, stdout }) => [status, stdout])).toEqual([
    [0, ''],
    [0, ''],
  ]);
});

async function resultsOf(program) {
  const print = `import('./${program}.mjs').then(({ results }) => console.log(JSON.stringify(results)))`;
  const { stdout, stderr } = await node(folder, '-e', print);
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

test('the first release', async () => {
  expect(await resultsOf('first')).toEqual({
    lists: [[[2], [1]], [[]]],
    row: ['right', 'right.js', 'cloneGraph', 'pass'],
    traits: [false, ...Array(8).fill(true)],
    failure: ['shared-node', 3, [[[]]], null],
    isRefused: true,
  });
});

test('the second release', async () => {
  expect(await resultsOf('second')).toEqual({
    language: 'JavaScript',
    block: [4, 15],
    isReadOnly: true,
    lines: [['wrong.js', 2]],
    label: 7,
  });
});
