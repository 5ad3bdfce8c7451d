import { joinBlocks } from '../../harness/text/layout';
import { printable } from '../../harness/text/printable';
import type { Benchmark } from '../results';
import { partsOf, sideBySide } from './groups';
import { closeCalls } from './outcome';
import * as say from './sentences';
import { allTables, sideBySideTable, type Table } from './tables';

/** Keeps text from becoming markup, HTML, a link or a list. */
function escape(text: string): string {
  return printable(text.trim())
    .replace(/[\\`*_[\]<>|~&$!]|^[-+=#]|(?<=^\d+)[.)](?= )|:(?=\S)|(?<=www)\./gi, '\\$&')
    .replace(/[@#](?=\w)/g, '$&&#8288;');
}

function tableLines([head, ...rows]: Table): string[] {
  const line = (cells: string[]): string => `| ${cells.join(' | ')} |`;
  const rule = head.map((_, column) => (column === 0 ? '---' : '--:'));
  // Only the names are the user's text. A rank such as #1 would link to a pull request.
  const cells = ([name, ...rest]: string[]): string[] => [
    escape(name),
    ...rest.map((cell) => cell.replace(/^#(\d+) (.*)/, '$2 (rank $1)').replace('#', '')),
  ];
  return [line(head), line(rule), ...rows.map(cells).map(line)];
}

export function markdownReport(benchmark: Benchmark): string {
  const list = (sentences: string[]): string[] => sentences.map((each) => `- ${escape(each)}`);
  const mixed = sideBySide(benchmark);
  const text = joinBlocks([
    ['### Clone Graph benchmark'],
    ...say.outcomes(benchmark).map((outcome) => [`**${escape(outcome)}**`]),
    ...say.noiseWarnings(benchmark).map((warning) => [`> ${escape(warning)}`]),
    ...partsOf(benchmark).flatMap((part) => [
      part.heading ? [`#### ${part.heading}`] : [],
      ...allTables(part).map(tableLines),
      list(closeCalls(part.overall)),
    ]),
    ...(mixed.length > 0
      ? [['#### Side by side'], tableLines(sideBySideTable(mixed)), [say.ACROSS_LANGUAGES]]
      : []),
    list([...say.notTimed(benchmark), ...say.whatChanged(benchmark.against)]),
    [escape(`${say.HOW_TO_READ} ${say.conditions(benchmark)}`)],
  ]);
  return `${text}\n`;
}
