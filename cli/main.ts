import { Command, CommanderError } from 'commander';
import { enterProject } from '../harness/check/project';
import { printableLines } from '../harness/text/printable';
import { unescapeArguments } from '../harness/text/shell';
import { version } from '../package.json';
import { addBench } from './bench';
import { addCheck } from './check';
import { addNew } from './new';
import { addRun } from './run';
import { complain, EXIT, onPrintError } from './terminal';

enterProject();

const program = new Command('kata')
  .description('Judge, explain and benchmark attempts at Clone Graph.')
  .version(version)
  .exitOverride()
  .showHelpAfterError('Add --help to see the usage.')
  .configureOutput({ outputError: (text, write) => write(`${printableLines(text).join('\n')}\n`) });

for (const add of [addCheck, addNew, addRun, addBench]) add(program);

process.stdout.on('error', onPrintError);

process.argv = unescapeArguments(process.argv);

program.parseAsync().catch((error: unknown) => {
  if (!(error instanceof CommanderError)) complain(error);
  process.exitCode =
    error instanceof CommanderError && error.exitCode === 0 ? EXIT.passed : EXIT.misuse;
});
