import type { Graph } from '../../cases/graph';
import type { Observation } from '../runner/observation';
import type { Terms } from '../runner/terms';
import { surplus } from './rules/links';
import { borrowedLists } from './rules/sharing';
import { Scene } from './scene';

export type NodeMark = 'shared' | 'shared-list' | 'duplicate' | 'wrong' | 'missing';

export interface PicturedNode {
  /** Its value, with ′ for a second copy, * for the input's own node, † for a shared array. */
  name: string;
  mark?: NodeMark;
  /** Names of what it lists, of what it lists but should not, and of what it fails to list. */
  links: string[];
  extra: string[];
  missing: string[];
}

/** What an attempt returned, with all that is wrong with it marked. */
export interface Picture {
  /** Words for the result, where that is no node. */
  instead?: string;
  /** The returned node first. Originals that have no copy come last. */
  nodes: PicturedNode[];
  /** The copy as an adjacency list by value, where its values allow one. */
  byValue: Graph | null;
}

export function picture(graph: Graph, observation: Observation, terms: Terms): Picture {
  const [result] = observation.results;
  if (typeof result === 'string') {
    return {
      instead: brief(result),
      nodes: [],
      byValue: terms.nothing.includes(result) ? [] : null,
    };
  }
  const scene = new Scene({ graph }, observation, result, terms);
  const labels = labelNodes(scene);
  const copied = new Set(scene.copy.map((id) => scene.originalOf(id)));
  const comparable = !copied.has(undefined);
  const nameOf = (item: number | string): string =>
    typeof item === 'string' ? brief(item) : labels.get(item)!.name;
  const firstNames = new Map(
    scene.copy.toReversed().map((id) => [scene.originalOf(id), nameOf(id)]),
  );
  const nameOfOriginal = (id: number): string => firstNames.get(id) ?? String(id + 1);

  const nodes = scene.copy.map((id): PicturedNode => {
    const { name, mark } = labels.get(id)!;
    const links = scene.items(id).map(nameOf);
    if (!comparable) return { name, mark, links, extra: [], missing: [] };
    const actual = scene
      .items(id)
      .flatMap((item) => (typeof item === 'string' ? [] : scene.originalOf(item)!));
    const expected = scene.originalNeighbors(scene.originalOf(id)!);
    const extra = surplus(actual, expected).map(nameOfOriginal);
    return { name, mark, links, extra, missing: surplus(expected, actual).map(nameOfOriginal) };
  });
  const absent = graph.flatMap((_, id): PicturedNode[] =>
    comparable && !copied.has(id)
      ? [{ name: String(id + 1), mark: 'missing', links: [], extra: [], missing: [] }]
      : [],
  );
  return { nodes: [...nodes, ...absent], byValue: byValue(scene) };
}

/** `"1"` for the string, `undefined` as it is, and longer words in angle brackets. */
function brief(words: number | string): string {
  const [, literal] = /^the (?:string|bigint) (.*)/.exec(String(words)) ?? [];
  return literal ?? (String(words).includes(' ') ? `<${words}>` : String(words));
}

function labelNodes(scene: Scene): Map<number, Pick<PicturedNode, 'name' | 'mark'>> {
  const { values, views } = scene.seen;
  const shared = new Set(views);
  const borrowers = new Set(borrowedLists(scene).map(([id]) => id));
  const copies = new Map<string, number>();
  const label = (id: number): Pick<PicturedNode, 'name' | 'mark'> => {
    const value = brief(values[id]);
    if (scene.isInput(id)) return { name: `${id + 1}*`, mark: 'shared' };
    const earlier = copies.get(value) ?? 0;
    copies.set(value, earlier + 1);
    const name = value + (['', '′', '″', '‴'][earlier] ?? `′${earlier}`);
    if (borrowers.has(id)) return { name: `${name}†`, mark: 'shared-list' };
    if (shared.has(id)) return { name: `${name}*`, mark: 'shared' };
    if (scene.originalOf(id) === undefined) return { name, mark: 'wrong' };
    return { name, mark: earlier > 0 ? 'duplicate' : undefined };
  };
  return new Map(scene.copy.map((id) => [id, label(id)]));
}

function byValue(scene: Scene): Graph | null {
  const { values, listOf } = scene.seen;
  const count = new Set(scene.copy.map((id) => values[id])).size;
  const rows: Graph = [];
  for (const id of scene.copy) {
    const value = values[id];
    const items = scene.items(id);
    const fits =
      typeof value === 'number' && Number.isInteger(value) && value >= 1 && value <= count;
    if (!fits || typeof listOf[id] === 'string' || items.some((item) => typeof item === 'string'))
      return null;
    rows[value - 1] ??= scene.neighbors(id).map((next) => values[next] as number);
  }
  return rows;
}
