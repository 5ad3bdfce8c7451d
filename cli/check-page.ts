import fs from 'node:fs';
import path from 'node:path';
import { renderPage, SIGNATURE } from '../harness/report/page/page';
import { prepareFolder } from '../bench/report/save';
import { InputError, onFile } from '../cases/input-error';
import type { Results } from '../harness/check/check';
import type { Invocation } from '../harness/report/again';

/** Checks at once that `--html` may write there, and gives the function that does. */
export function pageWriter(
  file: string,
): (results: Results, invocation: Invocation) => Promise<void> {
  const existing =
    fs.existsSync(file) && onFile('write', file, () => fs.readFileSync(file, 'utf8'));
  if (existing && !existing.slice(0, 500).includes(SIGNATURE)) {
    throw new InputError(
      `${file} exists and is no page of ours, so it is left as it is. Choose another name.`,
    );
  }
  prepareFolder(path.dirname(file));
  return async (results, invocation) => {
    const page = await renderPage(results, invocation);
    const draft = `${file}.${process.pid}~`;
    onFile('write', file, () => {
      fs.writeFileSync(draft, page, { flag: 'wx' });
      fs.renameSync(draft, file);
    });
  };
}
