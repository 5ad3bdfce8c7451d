import { type Command, Option } from 'commander';
import { chooseSeed } from '../cases/random';
import { CUSTOM_FOLDER, customCaseFiles, readCaseFiles } from '../cases/reader/case-files';
import { hasFailed, lacking, type Results } from '../harness/check/check';
import { discover, nothingToJudge, type Selection } from '../harness/check/discover';
import { Plan } from '../harness/check/plan';
import { inProject } from '../harness/check/project';
import type { Invocation } from '../harness/report/again';
import { annotations } from '../harness/report/ci/annotations';
import { failureText } from '../harness/report/failure-text';
import { checkJson } from '../harness/report/json';
import { tellOfSkipped } from '../harness/report/summary';
import { comparisonText } from '../harness/report/table';
import { printableJson } from '../harness/text/printable';
import { count } from '../harness/text/words';
import { isInWorkflow } from '../harness/text/workflow';
import { exitCodeOf, judgeAll } from './judging';
import * as shared from './options';
import { pathsFrom } from './paths';
import type { ReportFiles } from './report-files';
import { EXIT, print, printAsItIs } from './terminal';

interface Options extends shared.LimitOptions, shared.CaseOptions, Selection, ReportFiles {
  json?: boolean;
  seed?: string;
  entry?: string;
  strict?: boolean;
  watch?: boolean;
}

export function addCheck(program: Command): void {
  const command = program
    .command('check')
    .description('judge attempts, and explain each failure')
    .argument(
      '[paths...]',
      'files, folders, and names of attempts in solutions (default: all those)',
    )
    .addOption(shared.jsonOption())
    .addOption(shared.seedOption())
    .option('--entry <name>', 'judge this function, whether or not it would have had a row')
    .option('--strict', 'exit with 1 when an attempt lacks a trait')
    .addOption(new Option('--watch', 'judge an attempt again when it is saved').conflicts('json'))
    .option('--html <file>', 'also write the results as a page')
    .option('--junit <file>', 'also write them as JUnit XML')
    .option('--csv <file>', 'also write them for a spreadsheet')
    .option('--markdown <file>', 'also write them as Markdown');
  shared.addLimitOptions(shared.addCaseOptions(shared.addSelectionOptions(command))).action(check);
}

async function check(given: string[], options: Options): Promise<void> {
  const paths = pathsFrom(given);
  const { cases: caseFiles = [], anyGraph = false, strict, entry } = options;
  const [seed, limits] = [chooseSeed(options.seed), shared.limitsFrom(options)];
  const invocation = { seed, limits, caseFiles, anyGraph, strict, entry };
  const found = await discover(paths, options);
  const ownFiles = [...customCaseFiles(inProject(CUSTOM_FOLDER)), ...caseFiles];
  const plan = new Plan(seed, readCaseFiles(ownFiles, anyGraph, tellOfSkipped), limits);
  const writeReports =
    (options.html ?? options.junit ?? options.csv ?? options.markdown) === undefined
      ? undefined
      : (await import('./report-files.js')).reportWriter(options, invocation);

  if (options.watch) {
    const { watch } = await import('./watch/watch.js');
    return watch({ paths, selection: options, entry, plan, invocation, writeReports });
  }
  const results = await judgeAll(found, plan, { entry });
  if (results.rows.length === 0) throw nothingToJudge(paths, results.notJudged);
  if (isInWorkflow()) {
    // GitHub reads both streams, and JSON must have standard output to itself.
    const write = options.json ? console.error : printAsItIs;
    for (const command of annotations(results, invocation)) write(command);
  }
  print(options.json ? printableJson(checkJson(results)) : checkText(results, invocation));
  await writeReports?.(results);
  const forTraits = failedForTraits(results, invocation) > 0 ? EXIT.failed : EXIT.passed;
  process.exitCode = Math.max(exitCodeOf(results), forTraits);
}

function failedForTraits({ rows }: Results, { strict }: Invocation): number {
  return strict ? rows.filter((row) => lacking(row).length > 0).length : 0;
}

function checkText(results: Results, invocation: Invocation): string {
  const failures = results.rows.filter(hasFailed).map((row) => failureText(row, invocation));
  const text = [...failures, comparisonText(results, invocation)].join('\n\n');
  const short = failedForTraits(results, invocation);
  return short > 0
    ? `${text}\n--strict fails ${count(short, 'attempt')} for a missing trait.`
    : text;
}
