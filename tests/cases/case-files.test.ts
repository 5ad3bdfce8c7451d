import fs from 'node:fs';
import path from 'node:path';
import { customCaseFiles, readCaseFiles } from '../../cases/reader/case-files';
import { folderWith } from '../support/folder';

const TEXT = '# pair\r\n[[2],[1]]\r\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16', utf16(`\ufeff${TEXT}`)],
  ['UTF-16 without a mark', utf16(TEXT)],
  ['big-endian UTF-16', utf16(`\ufeff${TEXT}`).swap16()],
  ['big-endian UTF-16 without a mark', utf16(TEXT).swap16()],
])('reads %s', (_, bytes) => {
  expect(readCaseFiles([path.join(folderWith({ a: bytes }), 'a')])).toEqual([[[2], [1]]]);
});

test('names the file that is missing, illegal or too large', () => {
  const folder = folderWith({ loop: '\n[[1]]', huge: '' });
  const [gone, loop, huge] = ['gone', 'loop', 'huge'].map((name) => path.join(folder, name));
  fs.truncateSync(huge, 64 * 2 ** 20 + 1);
  expect(() => readCaseFiles([gone])).toThrow(`Cannot read ${gone}: there is no such file`);
  expect(() => readCaseFiles([loop])).toThrow(`${loop}:2: node 1 lists itself`);
  expect(readCaseFiles([loop], true)).toEqual([[[1]]]);
  expect(() => readCaseFiles([huge])).toThrow(`${huge} is over the limit of 64 MB`);
});

test('finds custom cases in subfolders, but not the README, hidden files or backups', () => {
  const names = [
    'b.txt',
    'a/c.json',
    'README.md',
    '.hidden',
    'b.txt~',
    'my-readme.md',
    'readme.md.txt',
    'x~y',
  ];
  const folder = folderWith(Object.fromEntries(names.map((name) => [name, ''])));
  const found = customCaseFiles(folder).map((file) => path.relative(folder, file));
  expect(found).toEqual(['a/c.json', 'b.txt', 'my-readme.md', 'readme.md.txt', 'x~y']);
  expect(customCaseFiles(path.join(folder, 'none'))).toEqual([]);
});
