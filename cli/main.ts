#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { InputError } from '../cases/input-error';
import { StartError } from '../harness/runner/launch';
import { printable, printableLines } from '../harness/text/printable';
import { version } from '../package.json';
import { addBench } from './bench';
import { addCheck } from './check';
import { addNew } from './new';
import { addRun } from './run';
import { EXIT, onPrintError } from './terminal';

const program = new Command('kata')
  .description('Judge, explain and benchmark attempts at Clone Graph.')
  .version(version)
  .exitOverride()
  .showHelpAfterError('Add --help to see the usage.')
  .configureOutput({ outputError: (text, write) => write(`${printableLines(text).join('\n')}\n`) });

for (const add of [addCheck, addNew, addRun, addBench]) add(program);

process.stdout.on('error', onPrintError);

program.parseAsync().catch((error: unknown) => {
  if (error instanceof StartError) console.error(printableLines(error.message).join('\n'));
  else if (error instanceof InputError) console.error(printable(error.message));
  else if (!(error instanceof CommanderError)) console.error(error);
  process.exitCode =
    error instanceof CommanderError && error.exitCode === 0 ? EXIT.passed : EXIT.misuse;
});
