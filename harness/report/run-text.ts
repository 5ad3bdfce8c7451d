import type { Graph } from '../../cases/graph';
import type { Picture } from '../judge/picture';
import type { Run, RunOptions } from '../check/run';
import { hintLines, label, outputLines, notedLines, verdictLines } from './failure-text';
import { adjacencyLines, copiedNodes, isLarge, legendLines, pictureLines } from './graph-text';
import { stepLines } from './trace-text';
import { color, joinBlocks, paragraph } from '../text/layout';
import { printable } from '../text/printable';
import { count } from '../text/words';

const MOST_LISTED = 100;

/** One run: the input and the copy in both notations, what was printed, any steps, and the verdict. */
export function runText(name: string, run: Run, { trace }: RunOptions): string {
  const { input, output, failure, replay, untraced } = run;
  return joinBlocks([
    [...graphLines(run), ...outputLines(output)],
    trace && replay !== undefined ? stepLines(input, replay, untraced) : [],
    ...(failure
      ? [verdictLines(name, failure), notedLines(failure.lines), hintLines(failure)]
      : [[`${color.green('✓')} ${color.bold(printable(name))}  ${color.green('pass')}`]]),
  ]);
}

/** A large failure is kept short: its input once, and the part of the copy that is wrong. */
function graphLines({ input, copy, failure }: Run): string[] {
  if (!failure || !isLarge(input)) return [...inputLines(input), ...(copy ? copyLines(copy) : [])];
  return [
    ...adjacencyLines(label('input'), input),
    ...(copy ? pictureLines(label('yours'), copy, input) : []),
  ];
}

function inputLines(graph: Graph): string[] {
  const nodes = graph.map((links, index) => ({ name: index + 1, links }));
  return [...adjacencyLines(label('input'), graph), ...nodeLines(nodes)];
}

function copyLines(copy: Picture): string[] {
  const nodes = copiedNodes(copy).sort((a, b) => parseInt(a.name) - parseInt(b.name) || 0);
  const heading = copy.byValue?.length
    ? adjacencyLines(label('yours'), copy.byValue)
    : [label('yours') + printable(copy.instead ?? '(no adjacency list can show it)')];
  return [...heading, ...nodeLines(nodes), ...legendLines(label(''), nodes)];
}

function nodeLines(nodes: { name: number | string; links: (number | string)[] }[]): string[] {
  const lines = nodes.slice(0, MOST_LISTED).flatMap(({ name, links }) => {
    const listed = links.slice(0, MOST_LISTED).join(' ') + (links.length > MOST_LISTED ? ' …' : '');
    return paragraph(printable(`${label('')}Node ${name}: `), printable(listed));
  });
  const more = nodes.length - MOST_LISTED;
  return more > 0 ? [...lines, `${label('')}… and ${count(more, 'more node')}`] : lines;
}
