import { type Command, InvalidArgumentError } from 'commander';
import type { Graph } from '../cases/graph';
import { InputError } from '../cases/input-error';
import { readCaseFiles, readCasesInSource, readGraphArguments } from '../cases/reader/case-files';
import { type AttemptFile, attemptsAt } from '../harness/check/discover';
import { noVariant } from '../harness/check/variants';
import { LANGUAGES } from '../harness/languages/languages';
import { runJson } from '../harness/report/json';
import { tellOfSkipped } from '../harness/report/summary';
import { printableJson } from '../harness/text/printable';
import * as shared from './options';
import { pathFrom } from './paths';
import { type Trial, trialText, tryAttempt, type TrialOptions } from './trial';
import { EXIT, print } from './terminal';

interface Options extends TrialOptions, shared.CaseOptions {
  json?: boolean;
  block?: string;
}

const SQUARE = '[[2,4],[1,3],[2,4],[1,3]]';

export function addRun(program: Command): void {
  const command = program
    .command('run')
    .description('run one attempt on your own graphs, and show what it returns')
    .argument('<file>', 'the attempt: a path, or a name in solutions')
    .argument(
      '[graphs...]',
      `graphs or case files, tried in turn (default: the file's @lcpr cases, or ${SQUARE})`,
    )
    .addOption(shared.jsonOption())
    .option('--entry <name>', 'run this function, whether or not it would have had a row')
    .option(
      '--block <number>',
      'run only this one of several solutions in a write-up or a notebook',
    )
    .option('--trace', 'show each step of each call')
    .option('--html <file>', 'also write a page that replays the calls')
    .option('--inspect', 'wait for a debugger, with no time limit')
    .option('--inspect-port <port>', 'where the debugger attaches', port, 9229);
  shared.addLimitOptions(shared.addCaseOptions(command)).action(run);
}

function port(text: string): number {
  const number = /^\d+$/.test(text) ? Number(text) : NaN;
  if (number === 0 || (number >= 1024 && number <= 65535)) return number;
  throw new InvalidArgumentError('Give a port from 1024 to 65535, or 0 for any free one.');
}

async function run(attempt: string, given: string[], options: Options): Promise<void> {
  const file = pathFrom(attempt);
  const attempts = chooseBlocks(await attemptsAt(file), options);
  const { name, can } = LANGUAGES[attempts[0].language];
  if (options.inspect && !can.inspect) {
    throw new InputError(`No debugger can be attached to ${name}. Drop --inspect.`);
  }
  const graphs = gatherGraphs(file, given, options);
  const writePage =
    options.html === undefined
      ? undefined
      : (await import('./report-files.js')).replayWriter(options.html);
  if (options.inspect) console.error('Attach a debugger: chrome://inspect, or your editor.');

  const trials: Trial[] = [];
  for (const each of attempts) trials.push(await tryAttempt(each, graphs, options));
  const runs = trials.flatMap((trial) => trial.runs);
  if (runs.length === 0) {
    const subjects = trials.flatMap(({ opened }) =>
      opened.state === 'ready' ? opened.subjects : [],
    );
    throw new InputError(`${file} has ${noVariant(options.entry, subjects)}. Choose again.`);
  }
  const notes = trials.flatMap((trial) => trial.notes);
  const texts = trials
    .filter((trial) => trial.runs.length > 0)
    .map((trial) => trialText(trial, options));
  print(options.json ? printableJson(runJson(runs, notes, options)) : texts.join('\n\n'));
  await writePage?.(attempts[0], runs);
  process.exitCode = runs.some(({ failure }) => failure) ? EXIT.failed : EXIT.passed;
}

function chooseBlocks(attempts: AttemptFile[], { block, inspect, html }: Options): AttemptFile[] {
  const numbers = attempts.map((each) => String(each.block ?? 1));
  const chosen = attempts.filter((_, index) => block === undefined || numbers[index] === block);
  const needsOne = inspect || html !== undefined;
  if (chosen.length === 1 || (chosen.length > 1 && !needsOne)) return chosen;
  const has = block === undefined ? 'several solutions' : `no block ${block} that can be run`;
  throw new InputError(`${attempts[0].file} has ${has}. Give --block ${numbers.join(' or ')}.`);
}

function gatherGraphs(file: string, texts: string[], { cases = [], anyGraph }: Options): Graph[] {
  const given = [
    ...readGraphArguments(texts, anyGraph, tellOfSkipped),
    ...readCaseFiles(cases, anyGraph, tellOfSkipped),
  ];
  if (given.length > 0) return given;
  const commented = readCasesInSource(file, anyGraph);
  return commented.length > 0 ? commented : readGraphArguments([SQUARE]);
}
