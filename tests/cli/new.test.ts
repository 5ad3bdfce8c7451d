import fs from 'node:fs';
import path from 'node:path';
import { variantFile } from '../../harness/variants';
import { kata, kataJson } from '../support/binary';
import { folderWith } from '../support/folder';
import { readText } from '../support/platform';

test.each([
  [[], 'solutions/mine.ts'],
  [['--js'], 'solutions/mine.js'],
])('with %j, writes a stub that is not written yet', async (flags, file) => {
  const folder = folderWith();
  expect((await kata(folder, ['new', 'mine', ...flags])).stdout).toMatch(`check ${file}`);
  const { attempts } = await kataJson(folder, ['check']);
  expect(attempts).toMatchObject([
    { file, failure: { message: 'This attempt is not written yet.' } },
  ]);
});

test.each([
  [[], 'solutions/mine.ts'],
  [['--js'], 'solutions/mine.js'],
])('with %j, copies a shipped solution that works', async (flags, file) => {
  const folder = folderWith();
  await kata(folder, ['new', 'mine', '--from', 'bfs', ...flags]);
  expect((await kata(folder, ['run', file])).status).toBe(0);
});

test.each([
  [['mine', '--language', 'python'], 'mine.py', 'python'],
  [['mine', '--language', 'go'], 'mine.go', 'go'],
  [['mine.java'], 'mine.java', 'java'],
  [['mine.cc'], 'mine.cc', 'cpp'],
] as const)('with %j, copies the variant in that language', async (args, file, language) => {
  const folder = folderWith({ 'solutions/mine.ts': 'mine', 'solutions/bfs.ts': 'not this' });
  expect((await kata(folder, ['new', ...args, '--from', 'bfs'])).status).toBe(0);
  expect(readText(folder, 'solutions', file)).toBe(readText(variantFile('bfs', language)));
  expect(readText(folder, 'solutions', 'mine.ts')).toBe('mine');
});

test("prefers the user's own file of that name and language", async () => {
  const folder = folderWith({ 'solutions/bfs.ts': 'not this', 'solutions/bfs.py': 'this' });
  await kata(folder, ['new', 'next', '--from', 'bfs', '--language', 'python']);
  expect(readText(folder, 'solutions', 'next.py')).toBe('this');
});

test.each([
  [['a', '--from', 'tuned-bfs', '--language', 'go'], 'Cannot turn tuned-bfs.ts into Go. Give'],
  [['taken'], 'solutions/taken.js already exists'],
  [['../out'], 'cannot name an attempt'],
  [['..'], 'cannot name an attempt'],
  [['a.test'], 'cannot name an attempt'],
  [['a', '--from', 'nowhere'], 'one of bfs'],
])('refuses %j', async (args, message) => {
  const folder = folderWith({ 'solutions/taken.js': 'mine' });
  expect(await kata(folder, ['new', ...args])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
  expect(fs.readdirSync(folder)).toEqual(['solutions']);
  expect(fs.readdirSync(path.join(folder, 'solutions'))).toEqual(['taken.js']);
  expect(fs.readFileSync(path.join(folder, 'solutions/taken.js'), 'utf8')).toBe('mine');
});
