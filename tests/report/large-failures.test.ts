import { generateGraph } from '../../cases/generate';
import { paste, SHELLS } from '../../scripts/shells';
import { kata } from '../support/binary';
import { folderWith } from '../support/folder';
import { doing, wrong } from '../support/sources';

const dense = JSON.stringify(generateGraph('complete', 120));
const folder = folderWith({
  'large.js': wrong('only-at-100-nodes'),
  'late.js': `let calls = 0;\n${doing('if (++calls > 90) return node;')}`,
  'wide.js': doing('if (node?.neighbors.length > 110) return node;'),
  'dense.txt': dense,
});

const againIn = (text) => /Again: (.*)/.exec(text)[1];

test.each([
  ['a shrunk graph that is still large', ['large.js']],
  ['a long sequence of calls', ['late.js', '--seed', 'other']],
  ['a graph from a case file', ['wide.js', '--cases', 'dense.txt', '--any-graph']],
])('%s is told in brief, with a short command that repeats it', async (_, args) => {
  const { stdout } = await kata(folder, ['check', ...args]);
  const again = againIn(stdout);
  expect(stdout.length).toBeLessThan(2500);
  expect(again.split('kata').at(-1).length).toBeLessThan(80);
  expect(await paste(again, SHELLS[0], { cwd: folder })).toEqual({
    status: 1,
    output: expect.stringContaining(stdout.split('\n')[0]),
  });
});

test('a graph that came through a pipe is carried by the command', async () => {
  const input = JSON.stringify(generateGraph('star', 120));
  const args = ['check', 'wide.js', '--cases', '-', '--any-graph'];
  const { stdout } = await kata(folder, args, { input });
  const again = againIn(stdout).replace(' --trace', '');
  expect(await paste(again, SHELLS[0], { cwd: folder })).toEqual({
    status: 1,
    output: expect.stringContaining('shared-node'),
  });
});

test('run shows a large failing input once, in brief', async () => {
  const { stdout } = await kata(folder, ['run', 'wide.js', 'dense.txt', '--any-graph']);
  expect(stdout).toMatch(/input +\[\[2,3,4,[^]*… \(120 nodes in all\)\n +yours/);
  expect(stdout.length).toBeLessThan(2500);
});
