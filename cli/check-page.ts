import type { Results } from '../harness/check/check';
import type { Invocation } from '../harness/report/again';
import { checkOutputs, writeOutputs } from '../harness/report/output-file';
import { renderPage, SIGNATURE } from '../harness/report/page/page';

/** Checks at once that `--html` may write there, and gives the function that does. */
export function pageWriter(
  file: string,
): (results: Results, invocation: Invocation) => Promise<void> {
  const page = { file, noun: 'page', isOurs: (start: string) => start.includes(SIGNATURE) };
  checkOutputs([page]);
  return async (results, invocation) =>
    writeOutputs([{ ...page, text: await renderPage(results, invocation) }]);
}
