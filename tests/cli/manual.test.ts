/** The manual's commands keep to what cmd.exe, PowerShell, bash and zsh all read alike. */
import fs from 'node:fs';
import path from 'node:path';
import { HOME } from '../../harness/home';
import { commandsIn } from '../../scripts/shells';

/** Plain words and double quotes. A bare `--` is lost on its way to npm 10 in PowerShell. */
const PORTABLE = /^[\w./-]+( +(?!--( |$))([\w./:+=-]+|"[^"$`\\%!]+"))*$/;

const PAGES = [
  'README.md',
  ...fs.readdirSync(path.join(HOME, 'docs')).map((name) => `docs/${name}`),
];

test.each([
  'npm ci && npm test',
  'npm test # judge',
  'npm run bench -- --quick',
  "node kata run bfs '[[]]'",
  'node kata run bfs [[]]',
  'KATA_SEED=1 npm test',
])('%j is not portable', (command) => {
  expect(command).not.toMatch(PORTABLE);
});

test('every command of the manual is', () => {
  const commands = PAGES.filter((page) => page.endsWith('.md')).flatMap((page) =>
    commandsIn(path.join(HOME, page)),
  );
  expect(commands).toContain('npm test');
  expect(commands.filter((command) => !PORTABLE.test(command))).toEqual([]);
});
