/** A missing or broken toolchain is never the attempt's fault. Python stands for every language. */
import fs from 'node:fs';
import path from 'node:path';
import { kata, kataJson, runnersOf, start, testOnLinux, until } from '../support/binary';
import { folderWith } from '../support/folder';
import { describeWith } from '../support/languages';
import { CORRECT } from '../support/sources';

const ATTEMPT = 'def cloneGraph(node):\n    return copy.deepcopy(node)\n';
const folder = folderWith({ 'a.py': ATTEMPT, 'b.py': ATTEMPT, 'c.js': CORRECT });

function script(body) {
  const file = path.join(folderWith({ python3: `#!/bin/sh\n${body}\n` }), 'python3');
  fs.chmodSync(file, 0o755);
  return file;
}

const NONE = { PATH: folderWith(), KATA_PYTHON: undefined };

test('without it, its files are not judged, and one line says what to install', async () => {
  const { status, stdout } = await kata(folder, ['check', '.'], { env: NONE });
  expect(status).toBe(0);
  expect(stdout.replace(/\s+/g, ' ').match(/install Python 3.9 or later/g)).toHaveLength(1);
  const { notJudged } = await kataJson(folder, ['check', '.'], { env: NONE });
  expect(notJudged.map(({ file }) => file)).toEqual(['a.py', 'b.py']);
});

testOnLinux.each([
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

describeWith('python')('with it', () => {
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
