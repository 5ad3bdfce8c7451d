import type { Results } from '../../check/check';
import { TRAIT_NAMES } from '../../check/traits';
import { csvTable } from '../../text/csv';
import { rowJson } from '../json';

const COLUMNS = [
  'name',
  'file',
  'language',
  'entry',
  'verdict',
  'cases',
  'kind',
  'message',
  'line',
];

export const CSV_MARK = COLUMNS.join(',');

/** A record for each row, and for each file that was not judged. */
export function csvReport({ rows, notJudged }: Results): string {
  const judged = rows.map(rowJson).map(({ failure, traits, notes, ...rest }) => ({
    ...rest,
    ...traits,
    kind: failure?.kind,
    message: failure?.message,
    line: (failure?.lines[0] ?? failure?.at)?.line,
    notes: notes.join(' '),
  }));
  const others = notJudged.map(({ file, reason }) => ({
    name: file,
    file,
    verdict: 'not judged',
    message: reason,
  }));
  return csvTable([...COLUMNS, ...TRAIT_NAMES, 'notes'], [...judged, ...others]);
}
