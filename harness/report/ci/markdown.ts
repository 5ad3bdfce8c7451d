import { hasPassed, type Results, type Row } from '../../check/check';
import { TRAIT_NAMES } from '../../check/traits';
import { joinBlocks } from '../../text/layout';
import { escapeMarkdown, markdownBlock, markdownList, markdownRow } from '../../text/markdown';
import type { Invocation } from '../again';
import { answer, breakdown, dashes, languageName, reasons, remarks, tally } from '../summary';
import { objectionTo } from './objection';

export const MARKDOWN_MARK = '### Clone Graph check';

/** For a job's summary or a comment: the totals, the table, then each failure in full. */
export function markdownReport(results: Results, invocation: Invocation): string {
  const { rows, seed } = results;
  const head = ['attempt', 'language', 'verdict', 'cases', ...TRAIT_NAMES];
  const failures = rows.flatMap((row) => {
    const objection = objectionTo(row, invocation);
    if (!objection) return [];
    return [[`#### ${escapeMarkdown(row.name)}: ${objection.kind}`], markdownBlock(objection.text)];
  });
  const text = joinBlocks([
    [MARKDOWN_MARK],
    [`**${tally(results)}** ${escapeMarkdown([...breakdown(rows), `Seed ${seed}.`].join(' '))}`],
    [head, head.map(() => '---'), ...rows.map(cells)].map(markdownRow),
    markdownList([...reasons(rows), ...dashes(rows), ...remarks(results)]),
    ...failures,
  ]);
  return `${text}\n`;
}

function cells(row: Row): string[] {
  const verdict = hasPassed(row) ? 'pass' : `**fail**: ${row.failure.kind}`;
  const traits = TRAIT_NAMES.map((trait) => answer(row, trait));
  return [escapeMarkdown(row.name), languageName(row), verdict, String(row.cases), ...traits];
}
