import fs from 'node:fs';
import path from 'node:path';
import tty from 'node:tty';
import {
  CUSTOM_FOLDER,
  customCaseFiles,
  readCaseFiles,
  readCasesInSource,
  readGraphArguments,
} from '../../cases/reader/case-files';
import { folderWith } from '../support/folder';
import { native } from '../support/platform';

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
  expect(found).toEqual([native('a/c.json'), 'b.txt', 'my-readme.md', 'readme.md.txt', 'x~y']);
  expect(customCaseFiles(path.join(folder, 'none'))).toEqual([]);
});

test('takes an argument as a graph or as the path of a case file', () => {
  const file = path.join(folderWith({ 'week [1].txt': TEXT }), 'week [1].txt');
  expect(readGraphArguments(['adjList = [[]]', file])).toEqual([[[]], [[2], [1]]]);
  expect(() => readGraphArguments(['gone.txt'])).toThrow('there is no such file');
  expect(() => readGraphArguments(['gone'])).toThrow('there is no such file');
  expect(() => readGraphArguments(['[[1]]'])).toThrow('argument:1: node 1 lists itself');
  expect(() => readGraphArguments(['[]', '[[1]]'])).toThrow('argument 2:1: node 1 lists itself');
});

test('finds the cases in an attempt, if it has any', () => {
  const code = 'const seen = [];\n';
  const comments = '// @lcpr case=start\n// [[]]\\n\n// @lcpr case=end';
  const folder = folderWith({
    with: code + comments,
    without: code,
    loop: comments.replace('[]', '[1]'),
    huge: comments.padEnd(2 ** 20 + 1),
  });
  expect(readCasesInSource(path.join(folder, 'with'))).toEqual([[[]]]);
  for (const name of ['without', 'huge', 'gone', '.']) {
    expect(readCasesInSource(path.join(folder, name))).toEqual([]);
  }
  const loop = path.join(folder, 'loop');
  expect(() => readCasesInSource(loop)).toThrow(`${loop}:2: node 1 lists itself`);
});

test('the folder for custom cases is there, and explains itself', () => {
  expect(fs.readdirSync(CUSTOM_FOLDER)).toContain('README.md');
});

/** Gives what was said on standard error while `read` had this text on standard input. */
function prompts(read, text, isTerminal = true) {
  const pieces = [text];
  const said = [];
  jest.spyOn(tty, 'isatty').mockReturnValue(isTerminal);
  jest.spyOn(console, 'error').mockImplementation((line) => said.push(line));
  jest.spyOn(fs, 'readSync').mockImplementation((_, room) => room.write(pieces.pop() ?? ''));
  try {
    expect(read()).toEqual([[[]]]);
    return said.join();
  } finally {
    jest.restoreAllMocks();
  }
}

test('asks for graphs when it waits for a terminal, and only then', () => {
  const file = path.join(folderWith({ a: '' }), 'a');
  const keys = process.platform === 'win32' ? 'Ctrl-Z' : 'Ctrl-D';
  expect(prompts(() => readGraphArguments(['-']), '[[]]')).toMatch(`Then press ${keys}`);
  expect(prompts(() => readCaseFiles(['-']), '[[]]', false)).toBe('');
  expect(prompts(() => readCaseFiles([file]), '[[]]')).toBe('');
  expect(() => prompts(() => readCaseFiles(['-']), '[[1]]')).toThrow('standard input:1:');
});
