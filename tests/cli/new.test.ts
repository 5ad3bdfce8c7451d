import fs from 'node:fs';
import path from 'node:path';
import { kata, kataJson } from '../support/binary';
import { folderWith } from '../support/folder';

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
