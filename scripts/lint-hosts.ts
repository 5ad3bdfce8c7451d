/** Runs each host through its own language's usual linter, and says what cannot be checked here. */
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { HOME } from '../harness/home';
import type { LanguageId } from '../harness/languages/language';
import { LANGUAGE_IDS, LANGUAGES } from '../harness/languages/languages';

/** Each runs in its host's folder. ESLint and tsc see to the rest. */
const LINTERS: Partial<Record<LanguageId, string[]>> = {
  python: ['flake8 --config ../setup.cfg .', 'mypy --config-file ../setup.cfg .'],
  go: ['go vet ./...', 'gofmt -d .'],
  java: ['checkstyle -c ../checkstyle.xml .'],
  cpp: ['clang-tidy --quiet main.cpp scales.cpp -- -std=c++20'],
};

function skip(what: string, why: string): void {
  console.log(`Skipped ${what}: ${why}.`);
  if (process.env.KATA_EVERY_LANGUAGE) process.exitCode = 1;
}

function lint(id: LanguageId, command: string): void {
  const [program, ...args] = command.split(' ');
  const cwd = path.join(HOME, 'harness', 'languages', id, 'host');
  const { error, status, stdout, stderr } = spawnSync(program, args, { cwd, encoding: 'utf8' });
  if (error) return skip(`linting the ${LANGUAGES[id].name} host`, `install ${program}`);
  // gofmt says what it would change, and exits with 0 all the same.
  if (status === 0 && !stdout.startsWith('diff ')) return;
  console.error(`${command}, in ${path.relative(HOME, cwd)}:\n${stdout}${stderr}`);
  process.exitCode = 1;
}

for (const id of LANGUAGE_IDS) {
  const toolchain = LANGUAGES[id].toolchain();
  if (toolchain.state === 'missing') skip(`the tests of ${LANGUAGES[id].name}`, toolchain.reason);
  else for (const command of LINTERS[id] ?? []) lint(id, command);
}
