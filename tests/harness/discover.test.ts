import path from 'node:path';
import { discover } from '../../harness/check/discover';
import { folderWith } from '../support/folder';
import { CORRECT } from '../support/sources';

const names = (...paths) => discover(paths).attempts.map(({ name }) => name);

test('tells attempts from what lies beside them', () => {
  const folder = folderWith({
    'a.ts': `import { help } from './helper';\nimport './b';\n${CORRECT}`,
    'b.js': CORRECT,
    'broken.js': 'function (',
    'helper.ts': 'export function help() {}\nexport function cloneGraphHelper(node) {}',
    'a.test.ts': '',
    'types.d.ts': '',
    'README.md': '',
    '.hidden.js': '',
    'node_modules/x/index.js': '',
    'other.py': '',
    'deeper/other.go': '',
  });
  expect(names(folder)).toEqual(['a', 'b', 'broken']);
  expect(discover([folder]).notJudged.map(({ file }) => path.basename(file))).toEqual([
    'other.go',
    'other.py',
  ]);
  expect(names(path.join(folder, 'helper.ts'))).toEqual(['helper']);
});

test('gives files of one name names of their own, and judges none twice', () => {
  const folder = folderWith({ 'one/x.js': '', 'two/x.js': '', 'y.js': '', 'y.ts': '' });
  expect(names(folder, path.join(folder, 'one'))).toEqual(['one/x', 'two/x', 'y.js', 'y.ts']);
});

test('finding nothing is an error', () => {
  expect(() => names(folderWith())).toThrow('There is no attempt in');
  expect(() => names(folderWith({ 'a.py': '' }))).toThrow(/Not judged: .*a\.py/);
  expect(() => names('no/such/place')).toThrow('no such file or folder');
});
