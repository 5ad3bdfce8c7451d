import fs from 'node:fs';
import path from 'node:path';
import { saveReports } from '../../bench/report/save';
import { folderWith } from '../support/folder';

const DATE = '2030-01-02T03:04:05.678Z';

test('never overwrites a report', () => {
  const folder = folderWith({ 'bench-2030-01-02-03-04-05.md': 'mine' });
  const files = saveReports(folder, DATE, { json: '{}', md: 'new' });
  expect(files.map((file) => path.basename(file))).toEqual([
    'bench-2030-01-02-03-04-05-2.json',
    'bench-2030-01-02-03-04-05-2.md',
  ]);
  expect(fs.readFileSync(path.join(folder, 'bench-2030-01-02-03-04-05.md'), 'utf8')).toBe('mine');
});

test('leaves none when one cannot be written', () => {
  const folder = folderWith();
  expect(() => saveReports(folder, DATE, { json: '{}', md: null })).toThrow('Cannot write');
  expect(fs.readdirSync(folder)).toEqual([]);
});
