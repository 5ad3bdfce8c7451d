import path from 'node:path';
import type { Graph } from '../../cases/graph';
import type { Replay } from '../check/failure';
import { inCell } from '../languages/notebook';
import { color, paragraph } from '../text/layout';
import { printable } from '../text/printable';
import { count } from '../text/words';
import { stepSentences } from './step-text';

const DEEPEST_INDENT = 12;

/** What a call did, each step after its line's number, and indented by the calls that are open. */
export function stepLines(
  graph: Graph,
  replay: Replay | null,
  untraced = 'this call could not be traced',
): string[] {
  if (!replay) return paragraph('  ', printable(`There are no steps to show: ${untraced}.`));
  const { steps, cut, wrongAt } = replay;
  const sentences = stepSentences(graph, steps);
  const several = steps.some(({ file }) => file !== steps[0].file);
  const places = steps.map(inCell).map(({ file, cell, line }) => {
    const inFile = cell ? `cell ${cell}:${line}` : String(line);
    return printable(several ? `${path.basename(file)}:${inFile}` : inFile);
  });
  const width = Math.max(4, ...places.map(({ length }) => length));
  let depth = 0;
  const lines = steps.flatMap(({ type, line }, index) => {
    const indent = '  '.repeat(Math.min(depth, DEEPEST_INDENT));
    depth += type === 'call' ? 1 : type === 'return' || type === 'throw' ? -1 : 0;
    // That a line was reached goes without saying when the next step tells what it did.
    const next = steps.at(index + 1);
    if (
      type === 'line' &&
      index !== wrongAt &&
      next &&
      next.type !== 'line' &&
      (next.line === line || next.type === 'call')
    )
      return [];
    const text = `${index === wrongAt ? '✗' : ' '} ${places[index].padStart(width)} │ ${indent}${printable(sentences[index])}`;
    return [index === wrongAt ? color.red(text) : type === 'line' ? color.dim(text) : text];
  });
  const ending = cut
    ? [`  … and it went on. These are its first ${count(steps.length, 'step')}.`]
    : [];
  return [`  ${'line'.padStart(width)} │ step`, ...lines, ...ending];
}
