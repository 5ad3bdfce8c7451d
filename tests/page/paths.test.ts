import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { withoutAbsolutePaths } from '../../harness/report/page/paths';
import { folderWith } from '../support/folder';
import { native } from '../support/platform';

const top = folderWith({ 'here/a.js': '', "Bo's work (1)/week 3/b.js": '' });
const [near, far] = [
  path.join(top, 'here', 'a.js'),
  path.join(top, "Bo's work (1)", 'week 3', 'b.js'),
];
const workIn = (folder) => jest.spyOn(process, 'cwd').mockReturnValue(folder);

beforeEach(() => workIn(path.dirname(near)));
afterEach(() => jest.restoreAllMocks());

test.each([
  ['a file here', near, 'a.js'],
  ['this folder', `in ${path.dirname(near)}.`, 'in ..'],
  ['a stack', `at f (${near}:3:1)\nat ${near}:9`, 'at f (a.js:3:1)\nat a.js:9'],
  ['spaces and quotes', `File "${far}", line 2`, `File "../Bo's work (1)/week 3/b.js", line 2`],
  ['a URL', `${pathToFileURL(far)}:1`, "../Bo's work (1)/week 3/b.js:1"],
  ['a file that is gone', path.join(top, 'here', 'no', 'c.js'), native('no/c.js')],
  ['a path after a colour', `\u001b[90m${near}`, '\u001b[90ma.js'],
  ['another machine', "open '/Users/someone-else/kata/x.py'", "open '…/x.py'"],
  ['Windows', 'at Q:\\Users\\someone\\x.js:4', 'at …/x.js:4'],
])('shortens %s', (_, text, short) => {
  expect(withoutAbsolutePaths(text)).toBe(short);
});

test("shortens another machine's path though its top folder is here too", () => {
  workIn(path.parse(top).root);
  const foreign = [...top.split(path.sep).slice(0, 2), 'someone-else', 'kata', 'x.py'];
  expect(withoutAbsolutePaths(foreign.join(path.sep))).toBe('…/x.py');
});

test('no way from the working folder spells out a whole path, or the home folder', () => {
  workIn(path.parse(top).root);
  expect(withoutAbsolutePaths(far)).toBe('week 3/b.js');
  workIn(path.dirname(near));
  jest.spyOn(os, 'homedir').mockReturnValue(path.dirname(far));
  expect(withoutAbsolutePaths(far)).toBe('~/b.js');
});

test.each([
  'https://leetcode.com/problems/clone-graph/',
  'text.replace(/ab/g, "") // a / b /c',
  'if (/ab/i.test(x)) /* no */ y = a/b/c/d',
  "import '../lib/deep/node.js'",
])('leaves %s as it is', (text) => {
  expect(withoutAbsolutePaths(text)).toBe(text);
});
