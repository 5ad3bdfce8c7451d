import { joinBlocks } from '../../harness/text/layout';
import { escapeMarkdown, markdownList, markdownRow } from '../../harness/text/markdown';
import { WHY_THE_RACE } from '../benny';
import type { Benchmark } from '../results';
import { partsOf, sideBySide } from './groups';
import { closeCalls } from './headline';
import * as say from './sentences';
import { allTables, bennyTable, sideBySideTable, type Table } from './tables';

function tableLines([head, ...rows]: Table): string[] {
  const rule = head.map((_, column) => (column === 0 ? '---' : '--:'));
  // Only the names are the user's text. A rank such as #1 would link to a pull request.
  const cells = ([name, ...rest]: string[]): string[] => [
    escapeMarkdown(name),
    ...rest.map((cell) => cell.replace(/^#(\d+) (.*)/, '$2 (rank $1)').replace('#', '')),
  ];
  return [head, rule, ...rows.map(cells)].map(markdownRow);
}

function bennyBlocks(table?: Table): string[][] {
  return table ? [tableLines(table), [WHY_THE_RACE]] : [];
}

export function markdownReport(benchmark: Benchmark): string {
  const mixed = sideBySide(benchmark);
  const text = joinBlocks([
    ['### Clone Graph benchmark'],
    ...say.headlines(benchmark).map((headline) => [`**${escapeMarkdown(headline)}**`]),
    ...say.noiseWarnings(benchmark).map((warning) => [`> ${escapeMarkdown(warning)}`]),
    ...partsOf(benchmark).flatMap((part) => [
      part.heading ? [`#### ${part.heading}`] : [],
      ...allTables(part).map(tableLines),
      markdownList(closeCalls(part.overall)),
      ...bennyBlocks(bennyTable(part)),
    ]),
    ...(mixed.length > 0
      ? [['#### Side by side'], tableLines(sideBySideTable(mixed)), [say.ACROSS_LANGUAGES]]
      : []),
    markdownList([...say.notTimed(benchmark), ...say.whatChanged(benchmark.against)]),
    [escapeMarkdown(`${say.HOW_TO_READ} ${say.conditions(benchmark)}`)],
  ]);
  return `${text}\n`;
}
