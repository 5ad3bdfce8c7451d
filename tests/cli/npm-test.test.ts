/** `npm test` itself, in a copy of the project whose `solutions/` the test fills. */
import fs from 'node:fs';
import path from 'node:path';
import { HOME } from '../../harness/home';
import { launch, until } from '../support/binary';
import { folderWith } from '../support/folder';
import { CORRECT, wrong } from '../support/sources';

const project = folderWith();
for (const part of [
  'cases',
  'harness',
  'bench',
  'cli',
  'scripts',
  'jest.config.ts',
  'tsconfig.json',
  'package.json',
]) {
  fs.cpSync(path.join(HOME, part), path.join(project, part), { recursive: true });
}
fs.symlinkSync(path.join(HOME, 'node_modules'), path.join(project, 'node_modules'));

function jestWith(files, args = [], env = {}) {
  for (const folder of ['solutions', 'cases/custom']) {
    fs.rmSync(path.join(project, folder), { recursive: true, force: true });
    fs.mkdirSync(path.join(project, folder));
  }
  for (const [file, text] of Object.entries(files))
    fs.writeFileSync(path.join(project, file), text);
  return launch(project, [process.execPath, 'node_modules/jest/bin/jest.js', ...args], env);
}

const FILES = { 'solutions/good.js': CORRECT, 'solutions/not-good.js': wrong('only-from-6-nodes') };

test('names a test for each attempt and group, explains failures, and ends with the table', async () => {
  const { status, stdout, stderr } = await jestWith(
    { ...FILES, 'cases/custom/a.txt': '[[]]' },
    [],
    { KATA_SEED: 'abc' },
  ).finished;
  expect(status).toBe(1);
  expect(stderr).toMatch('✓ clones your own graphs');
  expect(stderr).toMatch(/✕ clones named shapes.*\n +○ skipped clones random graphs/);
  expect(stderr).toMatch('Again: npm run -s kata -- run solutions/not-good.js');
  expect(stderr).not.toMatch(/^\s+at .*harness/m);
  expect(stdout).toMatch(/1 of 2 attempts passed. Seed abc.\n$/);
});

test('-t with a name judges that attempt alone', async () => {
  expect(await jestWith(FILES, ['-t', 'good']).finished).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('1 of 1 attempt'),
  });
});

test('an empty folder is an error', async () => {
  expect(await jestWith({}).finished).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('There is no attempt in solutions'),
  });
});

test('watch mode reruns when an attempt is saved', async () => {
  await launch(project, ['git', 'init']).finished;
  const { child, seen } = jestWith({ 'solutions/a.mjs': 'export default (node) => node;' }, [
    '--watch',
  ]);
  try {
    await until(() => seen.stdout.includes('0 of 1 attempt'));
    fs.writeFileSync(path.join(project, 'solutions/a.mjs'), CORRECT);
    await until(() => seen.stdout.includes('1 of 1 attempt'));
    expect(seen.stderr).toMatch('✓ clones random graphs');
  } finally {
    child.kill();
  }
});
