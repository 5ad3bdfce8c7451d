import path from 'node:path';
import { hasFailed, type Results, type Row } from '../../check/check';
import { withSlashes } from '../../check/discover/walk';
import { isNotebook, lineInWords } from '../../languages/notebook';
import { printable } from '../../text/printable';
import { workflowCommand } from '../../text/workflow';
import type { Invocation } from '../again';
import { objectionTo } from './objection';

/** A line that is wrong, or a whole file if no line can be named. */
interface Mark {
  file: string;
  line?: number;
  note?: string;
}

/** Commands that have GitHub Actions mark what is wrong. A failure's first line explains it. */
export function annotations({ rows }: Results, invocation: Invocation): string[] {
  return rows.flatMap((row) => {
    const objection = objectionTo(row, invocation);
    if (!objection) return [];
    const title = printable(`${row.name}: ${objection.kind}`);
    return marksIn(row).map(({ file, line, note }, index) => {
      // GitHub would count a notebook's line in its JSON, so that is given in words.
      const where = line && isNotebook(file) ? lineInWords({ file, line }) : undefined;
      const said = [
        note && `${where ? `On ${where}` : 'This line'}: ${note}`,
        ...(index === 0 ? [objection.message, ...advice(row)] : []),
      ];
      const message = said.flatMap((each) => (each ? printable(each) : [])).join('\n');
      return workflowCommand(
        'error',
        { file: inRepository(file), line: where ? undefined : line, title },
        message,
      );
    });
  });
}

function marksIn(row: Row): Mark[] {
  const known = hasFailed(row) ? [row.failure.lines, row.failure.places.slice(0, 1)] : [];
  return known.find(({ length }) => length > 0) ?? [{ file: row.file, line: row.lines?.[0] }];
}

function advice(row: Row): string[] {
  return hasFailed(row) ? [`Hint: ${row.failure.hint}`] : [];
}

function inRepository(file: string): string {
  return withSlashes(path.relative(process.env.GITHUB_WORKSPACE || '.', file));
}
