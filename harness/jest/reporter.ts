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
import type { KataResult } from './results';

const NO_COVERAGE =
  'Coverage cannot be measured: attempts run in confined processes of their own, not in Jest.';

/** Jest's own report, and after its summary the table that compares the attempts. */
export default class TableReporter extends VerboseReporter {
  private readonly summary = new SummaryReporter(this._globalConfig);

  constructor(globalConfig: Config.GlobalConfig) {
    super(globalConfig);
  }

  override onRunStart(results: AggregatedResult, options: ReporterOnStartOptions): void {
    super.onRunStart(results, options);
    this.summary.onRunStart(results, options);
  }

  override onRunComplete(contexts?: Set<TestContext>, results?: AggregatedResult): void {
    super.onRunComplete();
    this.summary.onRunComplete(contexts!, results!);
    const { collectCoverage, json, watch, watchAll } = this._globalConfig;
    const files: KataResult[] = results!.testResults;
    const blocks = [
      collectCoverage && NO_COVERAGE,
      table(files),
      (watch || watchAll) && newestFailure(files),
    ];
    const text = blocks.flatMap((block) => (block ? `\n${block}\n` : [])).join('');
    (json ? process.stderr : process.stdout).write(text);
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
