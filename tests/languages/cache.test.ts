import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { folderWith } from '../support/folder';

// Each run that is imitated here listens for Ctrl-C.
process.setMaxListeners(0);

const PLATFORM = process.platform;

afterEach(() => {
  jest.restoreAllMocks();
  Object.defineProperty(process, 'platform', { value: PLATFORM });
});

/** The cache as a new run sees it. */
function cacheIn(home, temporary = folderWith()) {
  jest.spyOn(os, 'tmpdir').mockReturnValue(temporary);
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

test.each([
  ['has lost a file', (folder) => fs.rmSync(path.join(folder, 'a'))],
  ['has an emptied file', (folder) => fs.truncateSync(path.join(folder, 'a'))],
  ['has lost its manifest', (folder) => fs.rmSync(path.join(folder, 'manifest.json'))],
])('a build that %s is made again, in its place', async (_, damage) => {
  const home = folderWith();
  const folder = await cacheIn(home)([1], writing('one'));
  damage(folder);
  expect([await cacheIn(home)([1], writing('two')), read(folder)]).toEqual([folder, 'two']);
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
});

const fault = (code) => Object.assign(new Error(code), { code });

test.each(['ENOSPC', 'EDQUOT', 'EACCES'])(
  'builds again elsewhere, once, after %s',
  async (code) => {
    const home = folderWith();
    const earlier = await cacheIn(home)(['earlier'], writing('earlier'));
    const cached = cacheIn(home);
    const build = writing('one').mockRejectedValueOnce(fault(code));
    const folder = await cached([1], build);
    expect([read(folder), folder.startsWith(home)]).toEqual(['one', false]);
    expect([await cached([1], build), await cached(['earlier'], build)]).toEqual([folder, earlier]);
    expect(build).toHaveBeenCalledTimes(2);
    expect(fs.readdirSync(path.dirname(earlier))).toEqual([path.basename(earlier)]);
  },
);

test('with no room anywhere, names both folders and the cause', async () => {
  const [home, temporary] = [folderWith(), folderWith()];
  const error = await cacheIn(home, temporary)([1], () => Promise.reject(fault('ENOSPC'))).catch(
    (each) => each,
  );
  expect(error).toBeInstanceOf(require('../../harness/runner/start-error').StartError);
  expect(error.message).toMatch(
    `${path.join(home, 'clone-graph-kata')} or ${temporary}: the disk is full`,
  );
});

test('waits for a virus scanner to let go of a build', async () => {
  const [home, build] = [folderWith(), writing('one')];
  jest
    .spyOn(fs.promises, 'rename')
    .mockRejectedValueOnce(fault('EPERM'))
    .mockRejectedValueOnce(fault('EPERM'));
  const folder = await cacheIn(home)([1], build);
  expect([await cacheIn(home)([1], build), build.mock.calls.length]).toEqual([folder, 1]);
});

test('uses a build where it is, if it can never be moved', async () => {
  const [cached, build] = [cacheIn(folderWith()), writing('one')];
  jest.spyOn(fs.promises, 'rename').mockRejectedValue(fault('EPERM'));
  expect(read(await cached([1], build))).toBe('one');
  expect([read(await cached([1], build)), build.mock.calls.length]).toEqual(['one', 1]);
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

test.each([
  ['linux', '.cache'],
  ['darwin', 'Library/Caches'],
  ['win32', 'Local'],
])("on %s, the cache is in the user's %s", async (platform, place) => {
  const home = folderWith();
  jest.spyOn(os, 'homedir').mockReturnValue(home);
  process.env.LOCALAPPDATA = path.join(home, 'Local');
  const cached = cacheIn('');
  Object.defineProperty(process, 'platform', { value: platform });
  const folder = await cached([1], writing('one'));
  expect(path.dirname(folder)).toBe(path.join(home, place, 'clone-graph-kata'));
});
