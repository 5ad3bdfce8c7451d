import path from 'node:path';
import type { FailedRow } from '../check/check';
import type { Failure, NotedLine } from '../check/failure';
import { inCell } from '../languages/notebook';
import { readCode } from '../languages/source';
import type { Place } from '../runner/observation';
import { againCommand, type Invocation } from './again';
import { adjacencyLines, pictureLines } from './graph-text';
import { color, hang, joinBlocks, paragraph } from '../text/layout';
import { printable, printableLines } from '../text/printable';
import { count } from '../text/words';

const MOST_CALLS = 5;
const MOST_OUTPUT_LINES = 20;
const LONGEST_CODE = 72;

/** The whole explanation of a failed row. */
export function failureText(row: FailedRow, invocation: Invocation): string {
  const { failure } = row;
  return joinBlocks([
    verdictLines(row.name, failure),
    detailLines({ ...failure, lines: [] }),
    notedLines(failure.lines),
    [...hintLines(failure), `  Again: ${againCommand(row, invocation)}`],
  ]);
}

/** The input, the copy, the lines at fault and what it printed. */
export function detailLines(failure: Failure): string[] {
  return [
    ...inputLines(failure),
    ...(failure.copy ? pictureLines(label('yours'), failure.copy, failure.graph ?? []) : []),
    ...notedLines(failure.lines),
    ...outputLines(failure.output, MOST_OUTPUT_LINES),
  ];
}

/** The left column of the block that shows a failure's details. */
export function label(word: string): string {
  return `  ${word.padEnd(8)}`;
}

export function verdictLines(name: string, { kind, message }: Failure): string[] {
  const heading = `${color.red('✗')} ${color.bold(printable(name))}  ${color.red(kind)}`;
  return [heading, ...paragraph('  ', printable(message))];
}

export function hintLines({ hint }: Failure): string[] {
  return paragraph('  Hint: ', hint);
}

function inputLines({ graph, before, unfinished }: Failure): string[] {
  if (graph === null) return [];
  const earlier = before
    .slice(0, MOST_CALLS)
    .flatMap((each, index) => adjacencyLines(label(`call ${index + 1}`), each));
  if (before.length > MOST_CALLS)
    earlier.push(`${label('')}… and ${count(before.length - MOST_CALLS, 'more call')}`);
  return [
    ...earlier,
    ...adjacencyLines(label(before.length > 0 ? 'then' : 'input'), graph),
    ...(unfinished
      ? [`${label('')}(time ran out while shrinking: a smaller input may show it too)`]
      : []),
  ];
}

/** Each line's code with its note below, under the name of its file. */
export function notedLines(lines: NotedLine[]): string[] {
  const width = Math.max(2, ...lines.map(({ line }) => String(line).length));
  const margin = (number: number | string): string => `  ${String(number).padStart(width)} │ `;
  const headings = lines
    .map(inCell)
    .map(({ file, cell }) => shortPath(file) + (cell ? `, cell ${cell}` : ''));
  return lines.flatMap((each, index) => [
    ...(headings[index] === headings[index - 1] ? [] : [`  ${printable(headings[index])}`]),
    (margin(inCell(each).line) + codeAt(each)).trimEnd(),
    ...paragraph(margin(''), printable(each.note)).map(
      (text) => margin('') + color.yellow(text.slice(margin('').length)),
    ),
  ]);
}

export function shortPath(file: string): string {
  const relative = path.relative(process.cwd(), file);
  return relative.startsWith('..') ? file : relative;
}

/** The file may have changed or gone since it was run. */
function codeAt({ file, line }: Place): string {
  try {
    const code = printable(readCode(file).split('\n')[line - 1].trim());
    return code.length > LONGEST_CODE ? `${code.slice(0, LONGEST_CODE)}…` : code;
  } catch {
    return '';
  }
}

export function outputLines(output: string, most = Infinity): string[] {
  const lines = output ? printableLines(output) : [];
  return hang(
    label('printed'),
    lines.length > most ? [...lines.slice(0, most), '… (the rest is cut)'] : lines,
  );
}
