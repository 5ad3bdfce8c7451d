/** `npm test` itself, in a copy of the project whose `solutions/` the test fills. */
import fs from 'node:fs';
import path from 'node:path';
import { HOME } from '../../harness/home';
import { launch, until } from '../support/binary';
import { folderWith, linkFolder } from '../support/folder';
import { BODY, CORRECT, wrong } from '../support/sources';

const project = folderWith();
for (const part of [
  'cases',
  'harness',
  'bench',
  'cli',
  'scripts',
  'jest.config.ts',
  'kata.js',
  'tsconfig.json',
  'package.json',
]) {
  fs.cpSync(path.join(HOME, part), path.join(project, part), { recursive: true });
}
linkFolder(path.join(HOME, 'node_modules'), path.join(project, 'node_modules'));

function jestWith(files, args = [], env = {}) {
  for (const folder of ['solutions', 'cases/custom']) {
    fs.rmSync(path.join(project, folder), { recursive: true, force: true });
    fs.mkdirSync(path.join(project, folder));
  }
  for (const [file, text] of Object.entries(files))
    fs.writeFileSync(path.join(project, file), text);
  // On Windows, Jest colours the code that it quotes even in a pipe.
  const plain = { FORCE_COLOR: '0', ...env };
  return launch(project, [process.execPath, 'node_modules/jest/bin/jest.js', ...args], plain);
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

const testOf = (name, from = './good') => `import { cloneGraph } from '${from}';
test('${name}', () => expect(cloneGraph).toClone([[2], [1, 3], [2]]));`;

const WITH_TESTS = {
  'solutions/good.js': CORRECT,
  'solutions/other.js': CORRECT,
  'solutions/right.test.ts': testOf('a path'),
  'solutions/wrong.test.ts': "test('a sum', () => expect(1 + 1).toBe(3));",
};

const testFilesIn = ({ stderr }) =>
  [...new Set(stderr.match(/(?<=^(PASS|FAIL) .*)\w+(?=\.test\.)/gm))].sort();

describe("the user's own tests", () => {
  test.each([
    [['--config', 'jest.config.ts'], ['good', 'other'], ['right', 'wrong'], 1],
    [['right.test'], null, ['right'], 0],
    [['-t', 'a path'], null, ['right'], 0],
    [['-t', 'other'], ['other'], [], 0],
    [['--findRelatedTests', 'solutions/good.js'], ['good'], ['right'], 0],
  ])('%j picks among them and the attempts', async (args, attempts, tests, status) => {
    const result = await jestWith(WITH_TESTS, args).finished;
    expect([judgedIn(result), testFilesIn(result), result.status]).toEqual([
      attempts,
      tests,
      status,
    ]);
    expect(result.stdout).not.toMatch(/not judged|No attempt/i);
  });

  test('--onlyFailures runs the failed one alone', async () => {
    await jestWith(WITH_TESTS).finished;
    const result = await jestWith(WITH_TESTS, ['--onlyFailures']).finished;
    expect([judgedIn(result), testFilesIn(result)]).toEqual([null, ['wrong']]);
  });

  test('a -t that matches nothing is still an error', async () => {
    expect(await jestWith(WITH_TESTS, ['-t', 'godo']).finished).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('No attempt matches -t godo. Choose among good, other.'),
    });
  });

  test('run without any attempt', async () => {
    const files = {
      'solutions/a.test.js': `${CORRECT}\ntest('a', () => expect(cloneGraph).toClone([]));`,
    };
    expect(await jestWith(files).finished).toMatchObject({ status: 0 });
  });

  test('import attempts as they were written for the online judge', async () => {
    const attempts = {
      'sloppy.js': `var cloneGraph = function (node) { undeclared = 1; return clone(node); };\nfunction clone(node) ${BODY}`,
      'loose.ts': `const size: string = 1;\nfunction cloneGraph(node: _Node, unused) ${BODY}`,
      'queue.ts': `export const cloneGraph = (node) => clone(_.head([new Queue([node]).dequeue()]));\nfunction clone(node) ${BODY}`,
      'common.cjs': `exports.cloneGraph = (node) => ${BODY}`,
      'assigned.js': `function cloneGraph(node) ${BODY}\nmodule.exports = cloneGraph;`,
      'module.js': `export function cloneGraph(node) ${BODY}`,
    };
    const files = Object.entries(attempts).flatMap(([file, text]) => [
      [`solutions/${file}`, text],
      [`solutions/${file}.test.ts`, testOf(file, `./${file}`)],
    ]);
    const { stderr } = await jestWith(Object.fromEntries(files), ['-i', 'test.ts']).finished;
    expect(stderr).toMatch(/Tests: +6 passed, 6 total/);
  });

  test('show the line at which an attempt threw', async () => {
    const files = {
      'solutions/good.ts':
        'type N = Node;\n\nfunction cloneGraph(node: N) {\n  return node.next.val;\n}',
      'solutions/a.test.ts': testOf('a'),
    };
    const { stderr } = await jestWith(files, ['a.test']).finished;
    expect(stderr).toMatch(/threw: It threw TypeError[^]*> 4 \| +return node.next.val/);
  });

  test('--coverage measures what they run of an attempt', async () => {
    const files = { ...FILES, 'solutions/a.test.ts': testOf('a') };
    const { stdout } = await jestWith(files, ['--coverage', '--coverageReporters=text']).finished;
    expect(stdout).toMatch(/^\nCoverage cannot be measured while attempts are judged/);
    expect(stdout.match(/^ ?\S+\.[jt]s +\|.*/gm)).toEqual([
      expect.stringMatching(/good.js .*\| 2 /),
    ]);
  });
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

  test('--watch runs a test file that is new', async () => {
    const { child, seen } = jestWith({ ...COMMITTED, 'solutions/z.js': CORRECT }, ['--watch']);
    try {
      await until(() => seen.stdout.includes('1 of 1 attempt'));
      fs.writeFileSync(path.join(project, 'solutions/new.test.ts'), testOf('a path'));
      await until(() => /Tests: .*\n[^]*Tests: /.test(seen.stderr));
      expect(seen.stderr).toMatch('✓ a path');
    } finally {
      child.kill();
    }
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
