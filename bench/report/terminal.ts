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
import { WHY_THE_RACE } from '../benny';
import type { Benchmark } from '../results';
import { partsOf, sideBySide } from './groups';
import { closeCalls } from './headline';
import * as say from './sentences';
import { allTables, bennyTable, sideBySideTable, type Table } from './tables';

export function terminalReport(benchmark: Benchmark, files: string[]): string {
  const parts = partsOf(benchmark);
  const mixed = sideBySide(benchmark);
  return joinBlocks([
    parts.length > 0 ? prose(`${say.HOW_TO_READ} ${say.conditions(benchmark)}`) : [],
    ...parts.flatMap((part) => [
      part.heading ? [color.bold(`── ${part.heading} `.padEnd(WIDTH, '─'))] : [],
      ...bennyBlocks(bennyTable(part)),
      ...allTables(part).flatMap(tableBlocks),
      bullets(closeCalls(part.overall)),
    ]),
    ...(mixed.length > 0
      ? [['─'.repeat(WIDTH)], ...tableBlocks(sideBySideTable(mixed)), prose(say.ACROSS_LANGUAGES)]
      : []),
    bullets(say.notTimed(benchmark)),
    bullets(say.whatChanged(benchmark.against)),
    files.map((file) => `Wrote ${printable(file)}`),
    say.noiseWarnings(benchmark).flatMap(prose).map(color.yellow),
    say.headlines(benchmark).flatMap(prose).map(color.bold),
  ]);
}

function prose(text: string): string[] {
  return paragraph('', printable(text));
}

function bennyBlocks(table?: Table): string[][] {
  return table ? [...tableBlocks(table), prose(WHY_THE_RACE)] : [];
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
