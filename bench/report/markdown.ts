import { joinBlocks } from '../../harness/text/layout';
import { printable } from '../../harness/text/printable';
import type { Benchmark } from '../results';
import { conditions, HOW_TO_READ, notTimed, whatChanged, whoWon } from './sentences';
import { allTables, type Table } from './tables';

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
  const text = joinBlocks([
    ['### Clone Graph benchmark'],
    [`**${escape(whoWon(benchmark))}**`],
    ...allTables(benchmark).map(tableLines),
    list([...notTimed(benchmark), ...whatChanged(benchmark.against)]),
    [escape(`${HOW_TO_READ} ${conditions(benchmark)}`)],
  ]);
  return `${text}\n`;
}
