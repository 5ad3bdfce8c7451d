import type { Graph } from '../../../../cases/graph';
import type { NodeMark, Picture } from '../../../judge/picture';
import { surplus } from '../../../judge/rules/links';

export interface SketchedNode {
  id: string;
  /** The index of the input's node that it is, or stands for. That decides where it is drawn. */
  original?: number;
  label: string;
  mark?: NodeMark | 'changed';
  returned?: boolean;
}

export interface SketchedLink {
  from: string;
  to: string;
  mark?: 'extra' | 'missing';
}

/** What is to be drawn of one graph at one time. */
export interface Sketch {
  nodes: SketchedNode[];
  links: SketchedLink[];
}

/** The input and the copy, as they are from one step of a call until the next frame's. */
export interface Frame {
  step: number;
  input: Sketch;
  copy: Sketch;
}

export function linksFrom(
  from: string,
  heads: string[],
  mark?: SketchedLink['mark'],
): SketchedLink[] {
  return [...new Set(heads)].map((to) => ({ from, to, mark }));
}

/** The one frame of a call that was not traced. */
export function stillFrame(graph: Graph, part: number[], copy: Picture | null): Frame {
  const input = {
    nodes: part.map((id) => ({ id: `${id + 1}`, original: id, label: `${id + 1}` })),
    links: part.flatMap((id) => linksFrom(`${id + 1}`, graph[id].map(String))),
  };
  return { step: 0, input, copy: copy ? sketchOf(copy) : { nodes: [], links: [] } };
}

function sketchOf(picture: Picture): Sketch {
  const nodes = picture.nodes.map(({ name, mark }, index): SketchedNode => ({
    id: name,
    original: mark === 'wrong' ? undefined : parseInt(name) - 1,
    label: name,
    mark,
    returned: index === 0,
  }));
  const links = picture.nodes.flatMap(({ name, links, extra, missing }) => [
    ...linksFrom(name, surplus(links, extra)),
    ...linksFrom(name, extra, 'extra'),
    ...linksFrom(name, missing, 'missing'),
  ]);
  // What a list holds that is no node has no entry of its own.
  const names = new Set(nodes.map(({ id }) => id));
  const others = [...new Set(links.map(({ to }) => to))].filter((to) => !names.has(to));
  const strays = others.map((id): SketchedNode => ({ id, label: id, mark: 'wrong' }));
  return { nodes: [...nodes, ...strays], links };
}
