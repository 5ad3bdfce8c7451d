/** Neither the bundler's stamp nor the code cache may let old code run. */
import fs from 'node:fs';
import path from 'node:path';
import { HOME } from '../../harness/home';
import { launch } from '../support/binary';
import { folderWith } from '../support/folder';

const project = folderWith();
const at = (file) => path.join(project, file);
const PARTS = 'cases harness bench cli scripts kata.js tsconfig.json package.json';
for (const part of PARTS.split(' '))
  fs.cpSync(path.join(HOME, part), at(part), { recursive: true });
fs.symlinkSync(path.join(HOME, 'node_modules'), at('node_modules'), 'junction');

const helpFrom = async (script) =>
  (await launch(project, [process.execPath, script, 'check', '--help']).finished).stdout;

/** Keeps the file's length, which is all that V8 itself checks. */
function reword(file, word, other) {
  const text = fs.readFileSync(at(file), 'latin1');
  expect(text).toContain(`${word} attempts, and`);
  fs.writeFileSync(
    at(file),
    text.replace(`${word} attempts, and`, `${other} attempts, and`),
    'latin1',
  );
}

beforeEach(() => helpFrom('kata.js'));

test('an edit of the source is bundled, and so is a bundle that is missing', async () => {
  reword('cli/check.ts', 'judge', 'weigh');
  expect(await helpFrom('kata.js')).toContain('weigh attempts');
  fs.rmSync(at('dist/host.js'));
  await helpFrom('kata.js');
  expect(fs.existsSync(at('dist/host.js'))).toBe(true);
  reword('cli/check.ts', 'weigh', 'judge');
});

test('the cache is run, but only beside the source that it begins with', async () => {
  reword('dist/commands.js', 'judge', 'weigh');
  expect(await helpFrom('dist/cli.js')).toContain('weigh attempts');
  // Only the compiled part still has the old word.
  reword(`dist/commands-${process.arch}.cache`, 'judge', 'weigh');
  expect(await helpFrom('dist/cli.js')).toContain('judge attempts');
});
