import type { Graph } from '../../cases/graph';
import type { Picture, PicturedNode } from '../judge/picture';
import { color, fill } from '../text/layout';
import { printable } from '../text/printable';
import { count } from '../text/words';

/** In characters: a longer adjacency list is large, and only its start is shown. JSON has it all. */
const LONGEST_LIST = 200;
const LIST_START = 100;

const MOST_PICTURED = { nodes: 24, nodesOfLarge: 6, links: 14 };

const LEGEND: [RegExp, string][] = [
  [/[′″‴]/, '′ another copy of the same node'],
  [/\*$/, '* shared with the input'],
  [/†$/, '† its list is shared'],
];

/** Whether graphs, taken together, are too long to read or to put in a command. */
export function isLarge(...graphs: Graph[]): boolean {
  return JSON.stringify(graphs).length - '[]'.length > LONGEST_LIST;
}

/** An adjacency list, broken between rows. A large one is cut short. */
export function adjacencyLines(label: string, graph: Graph): string[] {
  const text = JSON.stringify(graph.slice(0, LONGEST_LIST));
  const shown = isLarge(graph)
    ? `${text.slice(0, text.lastIndexOf(',', LIST_START) + 1)}… (${count(graph.length, 'node')} in all)`
    : text;
  return fill(
    label,
    shown.split(/(?<=\],)/).flatMap((row) => (row.length > 60 ? row.split(/(?<=,)/) : row)),
    '',
  );
}

export function copiedNodes({ nodes }: Picture): PicturedNode[] {
  return nodes.filter(({ mark }) => mark !== 'missing');
}

/** `1 → 2    2 → 1′    1′ → 2`. Of a large copy, the nodes that are wrong come first. */
export function pictureLines(label: string, copy: Picture, input: Graph): string[] {
  if (copy.instead !== undefined) return [label + printable(copy.instead)];
  const all = copiedNodes(copy);
  const isWrong = (node: PicturedNode): boolean =>
    !!node.mark || node.extra.length + node.missing.length > 0;
  const most = isLarge(input) ? MOST_PICTURED.nodesOfLarge : MOST_PICTURED.nodes;
  const shown =
    all.length <= most
      ? all
      : [...all.filter(isWrong), ...all.filter((node) => !isWrong(node))].slice(0, most);
  const pieces = shown.map((node) => {
    const links = node.links.slice(0, MOST_PICTURED.links).join(' ') || '(none)';
    const piece = printable(
      `${node.name} → ${links}${node.links.length > MOST_PICTURED.links ? ' …' : ''}`,
    );
    return isWrong(node) ? color.yellow(piece) : piece;
  });
  if (shown.length < all.length)
    pieces.push(`… and ${count(all.length - shown.length, 'more node')}`);
  return [...fill(label, pieces, '    '), ...legendLines(' '.repeat(label.length), shown)];
}

export function legendLines(label: string, nodes: PicturedNode[]): string[] {
  const used = LEGEND.filter(([sign]) => nodes.some(({ name }) => sign.test(name)));
  return fill(
    label,
    used.map(([, meaning]) => color.dim(meaning)),
    '    ',
  );
}
