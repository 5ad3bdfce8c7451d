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
  'jest.config.js',
  'kata.js',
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
  expect(stderr).toMatch('Again: node kata run solutions/not-good.js');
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
    stderr: expect.stringContaining('There is no attempt to judge in solutions'),
  });
});

const git = (...args) =>
  launch(project, ['git', '-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args])
    .finished;

const judgedIn = ({ stdout }) => stdout.match(/^\S+(?= +(pass|fail) )/gm);

const WITH_HELPER = {
  ...FILES,
  'solutions/user.js': `require('./part');\n${CORRECT}`,
  'solutions/part.js': 'exports.size = 1;',
};

test.each([
  [['solutions/good.js'], ['good'], 0],
  [['not-g'], ['not-good'], 1],
  [['--findRelatedTests', 'solutions/part.js'], ['user'], 0],
  [['--bail'], ['good', 'not-good'], 1],
])('%j picks the right attempts', async (args, names, status) => {
  const result = await jestWith(WITH_HELPER, args).finished;
  expect([judgedIn(result), result.status]).toEqual([names, status]);
  expect(result.stderr).not.toMatch(/^\s+at .*:\d+:\d+/m);
});

test('--coverage says that it cannot', async () => {
  const { stdout } = await jestWith(FILES, ['--coverage', '-t', 'good']).finished;
  expect(stdout).toMatch(/^\nCoverage cannot be measured/);
  expect(fs.existsSync(path.join(project, 'coverage'))).toBe(false);
});

describe('in a repository', () => {
  const COMMITTED = { 'solutions/good.js': CORRECT, 'solutions/old.js': CORRECT };

  beforeAll(async () => {
    await jestWith(COMMITTED, ['--listTests']).finished;
    for (const args of [['init'], ['add', 'solutions'], ['commit', '-m', 'Start']]) {
      await git(...args);
    }
  });

  test.each([
    [{ 'solutions/new.js': wrong('returns-the-input') }, ['new'], 1],
    [{ 'cases/custom/new.txt': '[[]]' }, ['good', 'old'], 0],
  ])('--onlyChanged judges what a new file bears on', async (files, names, status) => {
    const result = await jestWith({ ...COMMITTED, ...files }, ['--onlyChanged']).finished;
    expect([judgedIn(result), result.status]).toEqual([names, status]);
  });

  test('--watch judges what is saved, and ends with the newest failure', async () => {
    const files = { ...COMMITTED, 'solutions/z.mjs': 'export default (node) => node;' };
    const { child, seen } = jestWith(files, ['--watch']);
    try {
      await until(() => seen.stdout.includes('0 of 1 attempt'));
      fs.writeFileSync(path.join(project, 'solutions/a.js'), wrong('forgets-the-value'));
      await until(() => seen.stdout.includes('0 of 2 attempts'));
      expect(seen.stdout.split('0 of 2 attempts')[1].match(/✗ .*/g)).toEqual(['✗ a  wrong-value']);
    } finally {
      child.kill();
    }
  });
});
