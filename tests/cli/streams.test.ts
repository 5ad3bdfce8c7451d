import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { HOME } from '../../harness/home';
import { launch, start, testOnLinux } from '../support/binary';
import { folderWith } from '../support/folder';
import { CORRECT } from '../support/sources';

testOnLinux.each(['SIGINT', 'SIGTERM'] as const)('%s ends a blocking read', async (signal) => {
  const folder = folderWith({ 'a.js': CORRECT });
  execFileSync('mkfifo', [path.join(folder, 'pipe')]);
  const { child, finished } = start(folder, ['run', 'a.js', '--cases', 'pipe']);
  // This opens only once the program has opened the other end.
  const writer = await fs.promises.open(path.join(folder, 'pipe'), 'w');
  child.kill(signal);
  await finished;
  await writer.close();
  expect(child.signalCode).toBe(signal);
});

testOnLinux('standard output that takes only a part gives one line and status 2', async () => {
  const folder = folderWith({ 'a.js': CORRECT });
  const command = [process.execPath, path.join(HOME, 'dist', 'cli.js'), 'run', 'a.js'];
  const graphs = '[[2],[1]] '.repeat(100);
  const shell = ['sh', '-c', 'ulimit -f 1; "$@" > out', 'sh', ...command, graphs];
  expect(await launch(folder, shell).finished).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^Cannot write to standard output: .*too large.*\n$/),
  });
});
