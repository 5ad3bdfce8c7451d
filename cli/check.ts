import { type Command, Option } from 'commander';
import { chooseSeed } from '../cases/random';
import { customCaseFiles, readCaseFiles } from '../cases/reader/case-files';
import { hasFailed, hasPassed, type Results } from '../harness/check/check';
import { checkJson } from '../harness/report/json';
import { discover } from '../harness/check/discover';
import { Plan } from '../harness/check/plan';
import type { Invocation } from '../harness/report/again';
import { failureText } from '../harness/report/failure-text';
import { printableJson } from '../harness/text/printable';
import { comparisonText } from '../harness/report/table';
import { count } from '../harness/text/words';
import { judgeAll, orSolutions } from './judging';
import * as shared from './options';
import { EXIT, print } from './terminal';

interface Options extends shared.LimitOptions, shared.CaseOptions {
  json?: boolean;
  seed?: string;
  strict?: boolean;
  watch?: boolean;
  html?: string;
}

export function addCheck(program: Command): void {
  const command = program
    .command('check')
    .description('judge attempts, and explain each failure')
    .argument('[paths...]', 'files and folders (default: solutions)')
    .addOption(shared.jsonOption())
    .addOption(shared.seedOption())
    .option('--strict', 'exit with 1 when an attempt lacks a trait')
    .addOption(new Option('--watch', 'judge an attempt again when it is saved').conflicts('json'))
    .option('--html <file>', 'also write the results as a page');
  shared.addLimitOptions(shared.addCaseOptions(command)).action(check);
}

async function check(given: string[], options: Options): Promise<void> {
  const paths = orSolutions(given);
  const { cases: caseFiles = [], anyGraph = false } = options;
  const invocation = {
    seed: chooseSeed(options.seed),
    limits: shared.limitsFrom(options),
    caseFiles,
    anyGraph,
  };
  const found = discover(paths);
  const ownGraphs = readCaseFiles([...customCaseFiles(), ...caseFiles], anyGraph);
  const plan = new Plan(invocation.seed, ownGraphs, invocation.limits);
  const writePage =
    options.html === undefined
      ? undefined
      : (await import('./check-page.js')).pageWriter(options.html);

  const report = async (fresh: Results, all = fresh): Promise<void> => {
    print(options.json ? printableJson(checkJson(fresh)) : checkText(fresh, invocation, options));
    await writePage?.(all, invocation);
    const failed = all.rows.some(hasFailed) || (options.strict && lacking(all) > 0);
    process.exitCode = failed ? EXIT.failed : EXIT.passed;
  };
  if (options.watch) await (await import('./watch.js')).watch(paths, plan, report);
  else await report(await judgeAll(found, plan));
}

function lacking({ rows }: Results): number {
  return rows.filter(hasPassed).filter(({ lacks }) => Object.keys(lacks).length > 0).length;
}

function checkText(results: Results, invocation: Invocation, { strict }: Options): string {
  const failures = results.rows.filter(hasFailed).map((row) => failureText(row, invocation));
  const text = [...failures, comparisonText(results)].join('\n\n');
  const short = strict ? lacking(results) : 0;
  return short > 0
    ? `${text}\n--strict fails ${count(short, 'attempt')} for a missing trait.`
    : text;
}
