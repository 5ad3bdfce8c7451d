import fs from 'node:fs';
import path from 'node:path';
import { runCompiler } from '../../harness/languages/compiled/compiler';
import { folderWith } from '../support/folder';

/** The cache as a new run sees it. */
function cacheIn(home) {
  process.env.XDG_CACHE_HOME = home;
  jest.resetModules();
  return require('../../harness/languages/compiled/cache').cached;
}

const writing = (text) => jest.fn(async (folder) => fs.writeFileSync(path.join(folder, 'a'), text));
const read = (folder) => fs.readFileSync(path.join(folder, 'a'), 'utf8');

test('builds once for each key, in this run and the next', async () => {
  const [home, build] = [folderWith(), writing('one')];
  const cached = cacheIn(home);
  const [a, b] = await Promise.all([cached([1], build), cached([1], build)]);
  expect([b, await cacheIn(home)([1], build)]).toEqual([a, a]);
  expect(build).toHaveBeenCalledTimes(1);
  expect(read(await cached([2], writing('two')))).toBe('two');
});

test('two runs that build at once end with one whole folder', async () => {
  const home = folderWith();
  const [a, b] = await Promise.all([1, 2].map(() => cacheIn(home)([1], writing('same'))));
  expect([a, read(a), fs.readdirSync(path.dirname(a)).length]).toEqual([b, 'same', 1]);
});

test('a build that fails leaves nothing', async () => {
  const home = folderWith();
  await expect(cacheIn(home)([1], () => Promise.reject(new Error('no')))).rejects.toThrow('no');
  expect(fs.readdirSync(path.join(home, 'clone-graph-kata'))).toEqual([]);
});

test('builds elsewhere when the cache cannot be written', async () => {
  const home = path.join(folderWith({ file: '' }), 'file');
  const folder = await cacheIn(home)([1], writing('one'));
  expect([read(folder), folder.startsWith(home)]).toEqual(['one', false]);
  fs.rmSync(path.dirname(folder), { recursive: true });
});

test('drops what was used longest ago, once there is too much', async () => {
  const cached = cacheIn(folderWith());
  const large = async (folder) => {
    await writing('')(folder);
    fs.truncateSync(path.join(folder, 'a'), 400 * 2 ** 20);
  };
  const folders = [];
  for (const hours of [3, 2, 1]) {
    folders.push(await cached([hours], large));
    const used = new Date(Date.now() - hours * 3_600_000);
    fs.utimesSync(folders.at(-1), used, used);
  }
  expect(folders.map((folder) => fs.existsSync(folder))).toEqual([false, true, true]);
});

test('a compiler shows progress, and gives all that it said', async () => {
  const showProgress = jest.fn();
  const command = [process.execPath, '-e', 'console.error("no"); process.exit(1)'];
  const compiled = await runCompiler({ command, cwd: folderWith(), progress: 'Busy' }, {
    showProgress,
  } as never);
  expect([compiled, showProgress.mock.calls]).toEqual([{ ok: false, output: 'no\n' }, [['Busy']]]);
});
