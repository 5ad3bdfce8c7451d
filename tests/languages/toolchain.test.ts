/** A missing or broken toolchain is never the attempt's fault. Python stands for every language. */
import fs from 'node:fs';
import path from 'node:path';
import { findPython } from '../../harness/languages/python/toolchain';
import { kata, kataJson, runnersOf, start, testOnLinux, until } from '../support/binary';
import { folderWith, mockTool } from '../support/folder';
import { describeWith } from '../support/languages';
import { testOnUnix } from '../support/platform';
import { CORRECT } from '../support/sources';

const ATTEMPT = 'def cloneGraph(node):\n    return copy.deepcopy(node)\n';
const folder = folderWith({ 'a.py': ATTEMPT, 'b.py': ATTEMPT, 'c.js': CORRECT });

const script = (body) => mockTool('python3', body);

const NONE = { PATH: folderWith(), KATA_PYTHON: undefined };

test('without it, its files are not judged, and one line says what to install', async () => {
  const { status, stdout } = await kata(folder, ['check', '.'], { env: NONE });
  expect(status).toBe(0);
  expect(stdout.replace(/\s+/g, ' ').match(/install Python 3.9 or later/g)).toHaveLength(1);
  const { notJudged } = await kataJson(folder, ['check', '.'], { env: NONE });
  expect(notJudged.map(({ file }) => file)).toEqual(['a.py', 'b.py']);
});

testOnUnix.each([
  ['none', NONE, /install Python 3.9/],
  ['a chosen one that is not there', { KATA_PYTHON: '/no/python' }, /KATA_PYTHON is \/no\/python/],
  ['an old one', { KATA_PYTHON: script('echo Python 3.8.1; echo $0') }, /3\.8\.1.*install Python/],
  ['a broken one', { KATA_PYTHON: script('echo one >&2; echo two >&2; exit 1') }, /one\ntwo/],
  [
    'one that cannot run the host',
    {
      KATA_PYTHON: script(
        '[ $1 = -E ] && echo "Python 3.9.0\n$0" || { echo no room >&2; exit 7; }',
      ),
    },
    /exit code 7[^]*no room/,
  ],
])('with %s and nothing else to judge, the status is 2', async (_, env, message) => {
  for (const command of ['check', 'run']) {
    expect(await kata(folder, [command, 'a.py'], { env })).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  }
});

testOnUnix('a broken one costs the other languages nothing', async () => {
  const env = { KATA_PYTHON: script('exit 1') };
  const { status, attempts, notJudged } = await kataJson(folder, ['check', '.'], { env });
  expect(attempts.map(({ file, verdict }) => [file, verdict])).toEqual([['c.js', 'pass']]);
  expect([status, notJudged.map(({ file }) => file)]).toEqual([2, ['a.py', 'b.py']]);
});

/** Each is found anew, with only a script on the PATH. */
function toolchainOf(id, name, body) {
  const env = { PATH: path.dirname(mockTool(name, body)) };
  const replaced = jest.replaceProperty(process, 'env', env);
  jest.resetModules();
  const toolchain = require('../../harness/languages/languages').LANGUAGES[id].toolchain();
  replaced.restore();
  return toolchain;
}

testOnUnix.each([
  ['python', 'python3', 'Python 3.20.0\n/python', 'Python 3.20.0'],
  ['go', 'go', 'go1.40rc1\n/go', 'Go 1.40rc1'],
  ['go', 'go', 'devel go1.41-abc Mon Jan 1\n/go', 'Go 1.41-abc'],
  ['java', 'javac', 'Picked up JAVA_TOOL_OPTIONS\n java.home = /jdk\njavac 40-ea', 'javac 40-ea'],
])('a %s from the future is taken', (id, name, output, version) => {
  expect(toolchainOf(id, name, `echo '${output}'`)).toMatchObject({ state: 'found', version });
});

testOnUnix.each([
  ['python', 'python3', 'xcode-select: note: No developer tools were found', /install Python/],
  ['java', 'javac', 'Unable to locate a Java Runtime.', /install JDK/],
  ['cpp', 'g++', 'xcrun: error: invalid active developer path', /install g\+\+/],
])("macOS's placeholder for %s counts as none", (id, name, output, advice) => {
  const { state, reason } = toolchainOf(id, name, `echo '${output}' >&2; exit 1`);
  expect([state, reason]).toEqual(['missing', expect.stringMatching(advice)]);
  expect(reason).toMatch(output);
});

describeWith('python')('with it', () => {
  testOnUnix('it is found under any name, though it prints in a code page', async () => {
    const python = path.join(folderWith(), 'José Núñez');
    fs.symlinkSync((findPython() as { binary: string }).binary, python);
    const env = { KATA_PYTHON: script(`shift; PYTHONIOENCODING=cp1252 exec '${python}' "$@"`) };
    expect((await kata(folder, ['check', 'a.py'], { env })).stdout).toMatch('1 of 1');
  });

  testOnLinux('no host outlives a killed harness, even within one long operation', async () => {
    const args = ['check', 'a.py', '--time-limit', '1000', '--total-time-limit', '1000'];
    const source = 'def cloneGraph(node):\n    re.match("(a*)*b", "a" * 99)\n';
    const { child, finished } = start(folderWith({ 'a.py': source }), args);
    await until(() => runnersOf(child.pid).some((command) => command.includes('host.main')));
    await new Promise((resolve) => setTimeout(resolve, 1000));
    child.kill('SIGKILL');
    await finished;
    await until(() => runnersOf(child.pid).length === 0);
    expect(child.signalCode).toBe('SIGKILL');
  });
});
