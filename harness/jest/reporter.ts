import {
  type AggregatedResult,
  type Config,
  type ReporterOnStartOptions,
  SummaryReporter,
  type TestContext,
  VerboseReporter,
} from '@jest/reporters';
import fs from 'node:fs';
import { comparisonText } from '../report/table';
import { printable } from '../text/printable';
import type { KataResult } from './results';
import type { OwnTest } from './suite';

const NO_COVERAGE =
  'Coverage cannot be measured while attempts are judged: it counts what test files run.';

/** Jest's own report, and after its summary the table that compares the attempts. */
export default class TableReporter extends VerboseReporter {
  private readonly summary = new SummaryReporter(this._globalConfig);
  private whyNoAttempts?: string;
  private error?: Error;

  constructor(globalConfig: Config.GlobalConfig) {
    super(globalConfig);
  }

  override onRunStart(results: AggregatedResult, options: ReporterOnStartOptions): void {
    super.onRunStart(results, options);
    this.summary.onRunStart(results, options);
  }

  override onTestStart(test: OwnTest): void {
    super.onTestStart(test);
    this.whyNoAttempts ??= test.whyNoAttempts;
  }

  override onRunComplete(contexts?: Set<TestContext>, results?: AggregatedResult): void {
    super.onRunComplete();
    this.summary.onRunComplete(contexts!, results!);
    const { collectCoverage, json, testNamePattern, watch, watchAll } = this._globalConfig;
    const files: KataResult[] = results!.testResults;
    const { whyNoAttempts } = this;
    const isIdle = results!.numPassedTests + results!.numFailedTests === 0;
    if (whyNoAttempts && isIdle) this.error = new Error(whyNoAttempts);
    const blocks = [
      collectCoverage && files.some(({ judged }) => judged) && NO_COVERAGE,
      // A `-t` that picks a test was not meant for the attempts.
      whyNoAttempts && (isIdle || !testNamePattern) && printable(whyNoAttempts),
      table(files),
      (watch || watchAll) && newestFailure(files),
    ];
    const text = blocks.flatMap((block) => (block ? `\n${block}\n` : [])).join('');
    (json ? process.stderr : process.stdout).write(text);
  }

  /** An error here fails the run. */
  override getLastError(): Error | undefined {
    return this.error;
  }
}

function table(files: KataResult[]): string | undefined {
  const judged = files.flatMap((file) => file.judged ?? []);
  const rows = judged.flatMap((each) => each.rows);
  return judged.length > 0 ? comparisonText({ ...judged[0], rows }) : undefined;
}

/** Said again at the very end, so that it is what stays on the screen. */
function newestFailure(files: KataResult[]): string | undefined {
  const savedAt = ({ testFilePath }: KataResult): number =>
    fs.statSync(testFilePath, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return files.filter((file) => file.explanation).sort((a, b) => savedAt(b) - savedAt(a))[0]
    ?.explanation;
}
