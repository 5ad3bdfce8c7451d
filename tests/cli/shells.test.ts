/** Printed commands, pasted into real shells. */
import fs from 'node:fs';
import path from 'node:path';
import { HOME } from '../../harness/home';
import { joinArguments, nodeCommand, unescapeArguments } from '../../harness/text/shell';
import { paste, SHELLS } from '../../scripts/shells';
import { kata, launch } from '../support/binary';
import { folderWith } from '../support/folder';
import { wrong } from '../support/sources';

const ECHO = `const args = process.argv.slice(process.execArgv.length > 0 ? 1 : 2);
require('fs').writeFileSync('args.json', JSON.stringify(args));`;

const QUOTABLE = [
  ...['run', '--any-graph', '-t', '133', '007', '1kb', '.5', '1e3', '-a.b', '[[2],[1]]', 'a,b'],
  ...['José/图 1.py', 'हिन्दी.ts', "it's", '‘a’', '–a'],
  ...['R&D|<x>^', '(a);{b,c}', '#a', '@a', '=a', '~'],
];
const ESCAPED = ['$HOME', '$(a)', '`a`', '%PATH%', '--%', 'a!b', '"a"', '“a”', 'a\\', '\\u0041'];
const CONTROLS = ['a\nb', '\t', '\x1b[31m', '\u202e'];

const againIn = (text) => /Again: (.*)/.exec(text)[1];

test('an ordinary command has no escapes, and quotes only what needs it', () => {
  expect(joinArguments(['run', 'José/图.py', 'my bfs.ts', '[[2],[1]]', '--seed', '7'])).toBe(
    'run José/图.py "my bfs.ts" "[[2],[1]]" --seed 7',
  );
  expect(joinArguments(QUOTABLE)).not.toMatch('\\');
});

test('a typed path that looks like an escape is left alone', () => {
  const args = ['check', 'C:\\Users\\u1234567'];
  expect(unescapeArguments(args)).toEqual(args);
});

describe.each(SHELLS)('%s', (shell) => {
  test.each([
    ['José 图', QUOTABLE],
    ["it's $5 or 100%!", [...QUOTABLE, ...ESCAPED, ...CONTROLS]],
  ])('passes every argument as text to a script in %j', async (name, args) => {
    const folder = folderWith({ [`${name}/echo.js`]: ECHO });
    const line = `${nodeCommand(path.join(folder, name, 'echo'))} ${joinArguments(args)}`;
    await paste(line, shell, { cwd: folder });
    const received = JSON.parse(fs.readFileSync(path.join(folder, 'args.json'), 'utf8'));
    expect(unescapeArguments(received)).toEqual(args);
  });

  test.each(['José & 图/my bfs.js', "-it's $(a) %OS%!.js"])(
    'repeats a failure of %j',
    async (file) => {
      const folder = folderWith({ [file]: wrong('forgets-the-root') });
      const again = againIn((await kata(folder, ['check', '.'])).stdout);
      const { status, output } = await paste(again, shell, { cwd: folder });
      expect(output).toMatch('duplicate-node');
      expect(output).toMatch('line │ step');
      expect(status).toBe(1);
    },
  );
});

test.each([
  ['.', 'kata'],
  ['docs', '../kata'],
])('in %j of a checkout, the command is the script that rebuilds first', async (folder, script) => {
  const file = path.join(folderWith({ 'a.js': wrong('forgets-the-root') }), 'a.js');
  const command = [process.execPath, script, 'check', file];
  const { stdout } = await launch(path.join(HOME, folder), command).finished;
  expect(againIn(stdout).split(' ', 3)).toEqual(['node', script, 'run']);
});
