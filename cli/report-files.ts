/** The files that `kata check` and `kata run` can write. Loaded only when one is asked for. */
import type { Results } from '../harness/check/check';
import type { AttemptFile } from '../harness/check/discover';
import type { Run } from '../harness/check/run';
import type { Invocation } from '../harness/report/again';
import { CSV_MARK, csvReport } from '../harness/report/ci/csv';
import { JUNIT_MARK, junitReport } from '../harness/report/ci/junit';
import { MARKDOWN_MARK, markdownReport } from '../harness/report/ci/markdown';
import { checkOutputs, type OutputFile, writeOutputs } from '../harness/report/output-file';
import { SIGNATURE } from '../harness/report/page/frame';
import { renderPage } from '../harness/report/page/page';
import { renderRunPage } from '../harness/report/page/run-page';

interface Format {
  noun: string;
  /** What shows, near its start, that a file is an earlier one and may be replaced. */
  mark: string;
  render(results: Results, invocation: Invocation): string | Promise<string>;
}

const FORMATS = {
  html: { noun: 'page', mark: SIGNATURE, render: renderPage },
  junit: { noun: 'JUnit report', mark: JUNIT_MARK, render: junitReport },
  csv: { noun: 'CSV report', mark: CSV_MARK, render: csvReport },
  markdown: { noun: 'Markdown report', mark: MARKDOWN_MARK, render: markdownReport },
} satisfies Record<string, Format>;

export type ReportFiles = Partial<Record<keyof typeof FORMATS, string>>;

/** Checks at once that the files may be written, and gives the function that writes them all. */
export function reportWriter(
  files: ReportFiles,
  invocation: Invocation,
): (results: Results) => Promise<void> {
  const outputs = Object.entries<Format>(FORMATS).flatMap(([flag, format]) => {
    const file = files[flag as keyof ReportFiles];
    return file === undefined ? [] : { ...outputIn(format, file), render: format.render };
  });
  checkOutputs(outputs);
  return async (results) => {
    const rendered = outputs.map(async (each) => ({
      ...each,
      text: await each.render(results, invocation),
    }));
    await writeOutputs(await Promise.all(rendered));
  };
}

/** The same, for the page of `kata run`. */
export function replayWriter(file: string): (attempt: AttemptFile, runs: Run[]) => Promise<void> {
  const page = outputIn(FORMATS.html, file);
  checkOutputs([page]);
  return async (attempt, runs) =>
    writeOutputs([{ ...page, text: await renderRunPage(attempt, runs) }]);
}

function outputIn({ noun, mark }: Format, file: string): OutputFile {
  return { file, noun, isOurs: (start) => start.includes(mark) };
}
