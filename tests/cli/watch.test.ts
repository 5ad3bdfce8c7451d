import fs from 'node:fs';
import path from 'node:path';
import { start, until } from '../support/binary';
import { folderWith } from '../support/folder';
import { BODY, CORRECT } from '../support/sources';

test('rejudges only what a save touches, however it was saved', async () => {
  const folder = folderWith({
    'solutions/first.js': 'const cloneGraph = (node) => node;',
    'solutions/second.js': "const cloneGraph = (node) => require('../lib').copy(node);",
    'lib.js': 'exports.copy = () => 0;',
  });
  const at = (file) => path.join(folder, file);
  const { child, seen } = start(folder, ['check', '--watch']);
  const rowsOn = (screen) =>
    screen.match(/^\w+ +(pass|fail)/gm)?.map((row) => row.replace(/ +/, ' '));
  let shown;
  const after = async (save) => {
    seen.stdout = '';
    save();
    // The system may tell of one save twice, and so bring the last rows again.
    const isNew = (rows) => rows && String(rows) !== String(shown);
    const newRows = () => seen.stdout.split('Watching').slice(0, -1).map(rowsOn).find(isNew);
    await until(newRows);
    return (shown = newRows());
  };
  const byRename = () => {
    fs.writeFileSync(at('draft'), CORRECT);
    fs.renameSync(at('draft'), at('solutions/first.js'));
  };
  try {
    expect(await after(() => {})).toEqual(['first fail', 'second fail']);
    expect(await after(byRename)).toEqual(['first pass']);
    expect(await after(() => fs.writeFileSync(at('solutions/first.js'), 'function clone'))).toEqual(
      ['first fail'],
    );
    expect(
      await after(() => fs.writeFileSync(at('lib.js'), `exports.copy = (node) => ${BODY}`)),
    ).toEqual(['second pass']);
    expect(await after(() => fs.writeFileSync(at('solutions/third.js'), ''))).toEqual([
      'third fail',
    ]);
  } finally {
    child.kill();
  }
});
