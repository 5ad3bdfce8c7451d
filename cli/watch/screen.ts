import fs from 'node:fs';
import { hasFailed, type Results, type Row } from '../../harness/check/check';
import type { Invocation } from '../../harness/report/again';
import { failureText } from '../../harness/report/failure-text';
import { comparisonText } from '../../harness/report/table';
import { color, paragraph } from '../../harness/text/layout';
import { printable } from '../../harness/text/printable';
import { inWords } from '../../harness/text/words';

/** The end of the text is what stays in sight, so the failures come last, and the newest last of all. */
export function screenText(fresh: Results, all: Results, invocation: Invocation): string {
  const failed = fresh.rows.filter(hasFailed).sort((a, b) => savedAt(a) - savedAt(b));
  const others = all.rows.filter((row) => hasFailed(row) && !fresh.rows.includes(row));
  const reminder = `Yet to pass: ${inWords(others.map(({ name }) => printable(name)))}.`;
  return [
    comparisonText(fresh, invocation),
    ...(others.length > 0 ? [paragraph('', reminder).join('\n')] : []),
    ...failed.map((row) => failureText(row, invocation)),
    color.dim('Watching for saves. Ctrl-C stops.\n'),
  ].join('\n\n');
}

function savedAt({ file }: Row): number {
  return fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}
