/**
 * Pastes the README's commands, in order, into the first shell of KATA_SHELLS or the system's usual
 * one, in a fresh copy of this checkout. Usage: npm run try-readme
 */
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { HOME } from '../harness/home';
import { commandsIn, paste, SHELLS } from './shells';
import { run, scratch } from './scratch';

/** What a command must print, by the first pattern that it matches. */
const PRINTS: [command: RegExp, output: RegExp][] = [
  [/--watch/, /Watching for saves|Ran all test suites/],
  [/^npm ci/, /added \d+ packages/],
  [/^npm test/, /\b([1-9]\d*) of \1 attempts passed/],
  [/\bnew\b/, /kata check /],
  [/kata check/, /of \d+ attempts? passed/],
  [/kata run/, /^[✓✗] /m],
  [/\bbench\b/, /fastest[^]*\nWrote /],
  [/./, /\S/],
];

/** These judge the stub that the README starts, and so may fail it. */
const JUDGES = /kata (check|run)|\bbench\b/;

/** CI runs these as steps of their own. */
const LEFT_OUT = /^npm run (verify|try-)/;

function freshCopy(): string {
  const copy = path.join(scratch(), 'José 图 kata');
  for (const file of run(HOME, ['git', 'ls-files', '-z']).stdout.split('\0').filter(Boolean)) {
    fs.cpSync(path.join(HOME, file), path.join(copy, file));
  }
  return copy;
}

async function tryCommand(command: string, cwd: string): Promise<void> {
  console.log(`${SHELLS[0]}> ${command}`);
  const [, expected] = PRINTS.find(([pattern]) => pattern.test(command))!;
  const stopAt = command.includes('--watch') ? expected : undefined;
  const { status, output } = await paste(command, SHELLS[0], { cwd, stopAt });
  const allowed: unknown[] = stopAt ? [null] : JUDGES.test(command) ? [0, 1] : [0];
  assert(allowed.includes(status), `It exited with ${status}:\n${output}`);
  assert(expected.test(output), `It did not print ${expected}:\n${output}`);
  const [, page] = /--html (\S+)/.exec(command) ?? [];
  assert(!page || fs.existsSync(path.join(cwd, page)), `It did not write ${page}:\n${output}`);
}

async function main(): Promise<void> {
  const copy = freshCopy();
  const commands = commandsIn(path.join(copy, 'README.md')).filter((each) => !LEFT_OUT.test(each));
  assert(commands.includes('npm test'), 'The README has no `npm test` on a line of its own.');
  for (const command of commands) await tryCommand(command, copy);
  console.log(`The README's ${commands.length} commands work.`);
}

void main();
