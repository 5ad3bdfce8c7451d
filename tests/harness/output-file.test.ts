import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { constants } from 'node:os';
import path from 'node:path';
import { checkOutputs, createFiles, writeOutputs } from '../../harness/report/output-file';
import { testOnLinux } from '../support/binary';
import { folderWith } from '../support/folder';

const page = (file, text = 'ours: new') => ({
  file,
  text,
  noun: 'page',
  isOurs: (start) => start.startsWith('ours'),
});
const read = (file) => fs.readFileSync(file, 'utf8');

function place(files = {}) {
  const folder = folderWith(files);
  return (name = '') => path.join(folder, name);
}

afterEach(() => jest.restoreAllMocks());

test('writes new, empty and earlier files, and makes their folders', async () => {
  const at = place({ empty: '', earlier: 'ours: old' });
  const files = ['a/b/new', 'empty', 'earlier', 'n'.repeat(255)].map(at);
  await writeOutputs(files.map((file) => page(file)));
  expect(files.map(read)).toEqual(files.map(() => 'ours: new'));
  expect(fs.readdirSync(at())).toHaveLength(4);
});

test.each([
  [['mine'], 'mine exists and is no page of ours'],
  [['folder'], 'it names a folder'],
  [['new/'], 'it names a folder'],
  [['mine/page'], 'Check the path'],
  [['same', 'same'], 'is named for two reports'],
])('refuses %j before any work', (names, message) => {
  const at = place({ mine: 'notes', 'folder/a': '' });
  expect(() => checkOutputs(names.map((name) => page(at(name))))).toThrow(message);
  expect(fs.readdirSync(at())).toEqual(['folder', 'mine']);
});

testOnLinux('writes through links, dangling or not, and keeps the mode', async () => {
  const at = place({ real: 'ours: old' });
  fs.chmodSync(at('real'), 0o640);
  const links = { link: 'real', dangling: 'next', next: 'sub/made', loop: 'loop' };
  for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, at(name));
  await writeOutputs([page(at('link')), page(at('dangling'))]);
  expect([read(at('real')), read(at('sub/made'))]).toEqual(['ours: new', 'ours: new']);
  expect([fs.readlinkSync(at('link')), fs.readlinkSync(at('dangling'))]).toEqual(['real', 'next']);
  expect(fs.statSync(at('real')).mode & 0o777).toBe(0o640);
  expect(() => checkOutputs([page(at('loop'))])).toThrow('form a loop');
});

testOnLinux('writes through a pipe, and refuses one that nothing reads', async () => {
  const pipe = place()('pipe');
  execFileSync('mkfifo', [pipe]);
  const text = 'x'.repeat(200_000);
  const writing = writeOutputs([page(pipe, text)]);
  expect(await fs.promises.readFile(pipe, 'utf8')).toBe(text);
  await writing;
  await expect(writeOutputs([page(pipe)])).rejects.toThrow('nothing is at its other end');
  expect(fs.statSync(pipe).isFIFO()).toBe(true);
});

test.each([
  ['ENOSPC', 'the disk is full'],
  ['EDQUOT', 'your disk quota is used up'],
  ['EROFS', 'the file system is read-only'],
  ['EFBIG', 'the file would be too large'],
])('names %s, and leaves everything as it was', async (code, cause) => {
  const at = place({ first: 'ours: old' });
  const write = fs.writeFileSync;
  // Windows has no number for a quota.
  const errno = -constants.errno[code];
  jest.spyOn(fs, 'writeFileSync').mockImplementation((file, text) => {
    write(file, text);
    if (text === 'long')
      throw Object.assign(new Error(), { code: errno ? 'UNKNOWN' : code, errno });
  });
  const message = `Cannot write ${at('second')}: ${cause}.`;
  await expect(writeOutputs([page(at('first')), page(at('second'), 'long')])).rejects.toThrow(
    message,
  );
  expect(() => createFiles({ [at('new')]: 'short', [at('second')]: 'long' })).toThrow(message);
  expect(fs.readdirSync(at())).toEqual(['first']);
  expect(read(at('first'))).toBe('ours: old');
});

test('creates a file only under a free name', () => {
  const at = place({ taken: '' });
  expect(() => createFiles({ [at('taken')]: 'stub' })).toThrow('is in the way');
  createFiles({ [at('sub/free')]: 'stub' });
  expect([read(at('taken')), read(at('sub/free'))]).toEqual(['', 'stub']);
});
