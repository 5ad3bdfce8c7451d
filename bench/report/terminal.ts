import stringWidth from 'string-width';
import {
  bullets,
  color,
  joinBlocks,
  padEnd,
  padStart,
  paragraph,
  WIDTH,
} from '../../harness/text/layout';
import { printable } from '../../harness/text/printable';
import type { Benchmark } from '../results';
import { conditions, HOW_TO_READ, notTimed, whatChanged, whoWon } from './sentences';
import { allTables, type Table } from './tables';

export function terminalReport(benchmark: Benchmark, files: string[]): string {
  const tables = allTables(benchmark);
  return joinBlocks([
    tables.length > 0 ? paragraph('', printable(`${HOW_TO_READ} ${conditions(benchmark)}`)) : [],
    ...tables.flatMap(tableBlocks),
    bullets(notTimed(benchmark)),
    bullets(whatChanged(benchmark.against)),
    files.map((file) => `Wrote ${printable(file)}`),
    paragraph('', printable(whoWon(benchmark))).map(color.bold),
  ]);
}

/** A table that is too wide for the terminal is set in parts, each with the names again. */
function tableBlocks(table: Table): string[][] {
  const rows = table.map((row) => row.map(printable));
  const widths = rows[0].map((_, column) =>
    Math.max(...rows.map((row) => stringWidth(row[column]))),
  );
  const cramped = widths.reduce((sum, width) => sum + width + 1, -1);
  const gap = cramped <= WIDTH && cramped + widths.length - 1 > WIDTH ? ' ' : '  ';
  const parts: number[][] = [];
  let used = Infinity;
  for (let column = 1; column < widths.length; column++) {
    used += gap.length + widths[column];
    if (used > WIDTH) {
      parts.push([]);
      used = widths[0] + gap.length + widths[column];
    }
    parts.at(-1)!.push(column);
  }
  return parts.map((columns) =>
    rows.map((row, index) => {
      const cells = columns.map((column) => padStart(row[column], widths[column]));
      const line = [padEnd(row[0], widths[0]), ...cells].join(gap).trimEnd();
      return index === 0 ? color.bold(line) : line;
    }),
  );
}
