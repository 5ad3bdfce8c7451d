/** What a run that is stopped leaves on the disk. A script stands in for a compiler that is busy. */
import fs from 'node:fs';
import path from 'node:path';
import { kata, start, until } from '../support/binary';
import { folderWith, mockTool } from '../support/folder';
import { describeWith } from '../support/languages';
import { testOnUnix } from '../support/platform';
import { CORRECT } from '../support/sources';

const project = folderWith({
  'a.go': 'func cloneGraph(node *Node) *Node { return nil }',
  'a.py': 'def cloneGraph(node):\n    while True: pass\n',
  'a.js': CORRECT,
});

const BUSY_GO = `[ $1 = env ] && echo "go1.22.0
/nowhere" || { touch "$TMPDIR/busy"; sleep 600; }`;

const filesIn = (folder) => fs.readdirSync(folder, { recursive: true }) as string[];
const leftIn = (folder) => filesIn(folder).filter((file) => file.includes('kata-run-'));

/** Starts a check, and waits until its compiler is busy, or its host has a folder to work in. */
async function busyCheck(file, { disk = folderWith(), cache = 'cache' } = {}) {
  const env = {
    TMPDIR: path.join(disk, 'tmp'),
    XDG_CACHE_HOME: path.join(disk, cache),
    KATA_GO: mockTool('go', BUSY_GO),
  };
  const limits = ['--time-limit', '600', '--total-time-limit', '600'];
  const { child, finished } = start(project, ['check', file, ...limits], env);
  await until(() => filesIn(disk).some((each) => /(busy|work)$/.test(each)));
  const stop = async (signal) => {
    child.kill(signal);
    await finished;
    return child.signalCode;
  };
  return { disk, env, stop };
}

testOnUnix.each(['SIGINT', 'SIGTERM', 'SIGHUP'])('%s in a build leaves nothing', async (signal) => {
  const { disk, stop } = await busyCheck('a.go');
  expect([await stop(signal), leftIn(disk)]).toEqual([signal, []]);
});

testOnUnix('nor does it where the cache cannot be written', async () => {
  const { disk, stop } = await busyCheck('a.go', { disk: folderWith({ file: '' }), cache: 'file' });
  await stop('SIGINT');
  expect(filesIn(disk).sort()).toEqual(['file', 'tmp']);
});

testOnUnix("a later build clears a killed one's folders", async () => {
  const { disk, env, stop } = await busyCheck('a.go');
  await stop('SIGKILL');
  expect(leftIn(disk)).not.toEqual([]);
  const failing = mockTool('go', '[ $1 = env ] && echo "go1.22.0\n/nowhere"');
  await kata(project, ['check', 'a.go'], { env: { ...env, KATA_GO: failing } });
  expect(leftIn(disk)).toEqual([]);
});

describeWith('python')("a host's folder", () => {
  testOnUnix('goes on Ctrl-C', async () => {
    const { disk, stop } = await busyCheck('a.py');
    expect([await stop('SIGINT'), leftIn(disk)]).toEqual(['SIGINT', []]);
  });

  testOnUnix('is cleared by any later run, but only once its own has ended', async () => {
    const disk = folderWith({ 'tmp/kata-run-backup/notes.txt': '' });
    const { env, stop } = await busyCheck('a.py', { disk });
    const whileAlive = leftIn(disk);
    await kata(project, ['check', 'a.js'], { env });
    expect(leftIn(disk)).toEqual(whileAlive);
    await stop('SIGKILL');
    await kata(project, ['check', 'a.js'], { env });
    expect(leftIn(disk)).toEqual(['tmp/kata-run-backup', 'tmp/kata-run-backup/notes.txt']);
  });
});
