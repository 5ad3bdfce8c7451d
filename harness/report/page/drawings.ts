import type * as VizModule from '@viz-js/viz' with { 'resolution-mode': 'import' };
import type { Graph } from '../../../cases/graph';
import type { NodeMark, Picture } from '../../judge/picture';
import { surplus } from '../../judge/rules/links';
import { printable } from '../../text/printable';
import { Html } from './html';

type Attributes = Record<string, string | number>;

interface Link {
  tail: string;
  head: string;
  mark?: 'extra' | 'missing';
}

/** Past this, a drawing is a tangle. */
const MOST = { nodes: 40, links: 200 };

/** Ranks keep the words on a small drawing apart. A larger one is more compact on springs. */
const MOST_IN_RANKS = 8;

/** Each mark has a shape or a line of its own, and a word beside it. */
const NODE_STYLES: Record<NodeMark, Attributes> = {
  shared: { shape: 'doublecircle', xlabel: 'shared' },
  'shared-list': { shape: 'doubleoctagon', xlabel: 'shared array' },
  duplicate: { shape: 'box', xlabel: 'duplicate' },
  wrong: { shape: 'diamond', xlabel: 'wrong' },
  missing: { style: 'dashed', xlabel: 'missing' },
};

const LINK_STYLES = {
  extra: { penwidth: 2.5, label: 'extra' },
  missing: { style: 'dashed', label: 'missing' },
};

/** Draws graphs as SVG. Each method gives nothing for a graph too large to draw. */
export class Drawings {
  private constructor(private readonly viz: VizModule.Viz) {}

  static async load(): Promise<Drawings> {
    return new Drawings(await (await import('@viz-js/viz')).instance());
  }

  input(graph: Graph): Html | undefined {
    if (graph.length > MOST.nodes) return undefined;
    const links = graph.flatMap((row, id) =>
      row.map((next) => ({ tail: String(id + 1), head: String(next) })),
    );
    return this.draw(new Map(graph.map((_, id) => [String(id + 1), undefined])), links);
  }

  copy({ nodes }: Picture): Html | undefined {
    if (nodes.length > MOST.nodes) return undefined;
    const links = nodes.flatMap(({ name: tail, links, extra, missing }): Link[] => [
      ...surplus(links, extra).map((head) => ({ tail, head })),
      ...extra.map((head): Link => ({ tail, head, mark: 'extra' })),
      ...missing.map((head): Link => ({ tail, head, mark: 'missing' })),
    ]);
    // What a list holds that is no node has no entry of its own.
    const marks = new Map<string, NodeMark | undefined>(
      nodes.map(({ name, mark }) => [name, mark]),
    );
    for (const { head } of links) if (!marks.has(head)) marks.set(head, 'wrong');
    return this.draw(marks, links);
  }

  private draw(marks: Map<string, NodeMark | undefined>, links: Link[]): Html | undefined {
    if (marks.size === 0 || links.length > MOST.links) return undefined;
    const ids = new Map([...marks.keys()].map((name, index) => [name, String(index)]));
    const font = { fontname: 'Helvetica', fontsize: 11 };
    const svg = this.viz.renderString(
      {
        graphAttributes: {
          bgcolor: 'transparent',
          rankdir: 'LR',
          normalize: true,
          overlap: 'scale',
          splines: true,
          pad: 0.15,
        },
        nodeAttributes: { ...font, shape: 'circle', width: 0.35, height: 0.35, margin: 0.02 },
        edgeAttributes: { ...font, arrowsize: 0.6, len: 1.2 },
        nodes: [...marks].map(([name, mark]) => ({
          name: ids.get(name)!,
          attributes: {
            label: asLabel(name),
            ...(mark && { ...NODE_STYLES[mark], class: 'marked' }),
          },
        })),
        edges: pairUp(links).map(({ tail, head, mark, dir }) => ({
          tail: ids.get(tail)!,
          head: ids.get(head)!,
          attributes: { dir, ...(mark && { ...LINK_STYLES[mark], class: 'marked' }) },
        })),
      },
      { format: 'svg_inline', engine: marks.size <= MOST_IN_RANKS ? 'dot' : 'neato' },
    );
    return new Html(svg.replace(/<title>.*<\/title>| id="\w+"|<!--[^]*?-->/g, ''));
  }
}

/** Graphviz reads backslashes and entities in a label. */
function asLabel(name: string): string {
  return printable(name).replaceAll('\\', '\\\\').replaceAll('&', '&amp;');
}

/** A link and its like in the other direction become one line, with no arrow. */
function pairUp(links: Link[]): (Link & { dir: string })[] {
  const lines: (Link & { dir: string })[] = [];
  for (const link of links) {
    const back = lines.find(
      ({ tail, head, mark, dir }) =>
        dir === 'forward' && tail === link.head && head === link.tail && mark === link.mark,
    );
    if (back) back.dir = 'none';
    else lines.push({ ...link, dir: 'forward' });
  }
  return lines;
}
