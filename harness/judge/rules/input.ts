/** The input is afterwards what it was before. */
import type { Fault } from '../fault';
import type { Ref } from '../../runner/observation';
import type { Scene } from '../scene';

const MOST_ITEMS = 12;

export function keepsValues({ originalValues, seen, terms }: Scene): Fault | undefined {
  const id = originalValues.findIndex((value, each) => seen.values[each] !== value);
  if (id < 0) return undefined;
  return {
    kind: 'input-changed',
    message: `The value of the input's node ${originalValues[id]} is ${seen.values[id]} after the call.`,
    hint: `each node of the input must still have its ${terms.value} when the call returns.`,
    flaw: { type: 'input', node: id },
  };
}

export function keepsLists(scene: Scene): Fault | undefined {
  const itself = (item: number): number => item;
  for (let id = 0; id < scene.size; id++) {
    const list = scene.seen.listOf[id];
    if (typeof list === 'number' && scene.listsInOrder(id, id, itself)) continue;
    const before = spell(scene.originalNeighbors(id), scene);
    const now = typeof list === 'number' ? spell(scene.items(id), scene) : list;
    return {
      kind: 'input-changed',
      message: `The neighbours of ${scene.nameOf(id)} were ${before} before the call, and are ${now} after it.`,
      hint: "the input's lists must hold the same nodes, in the same order, when the call returns.",
      flaw: { type: 'input', node: id },
    };
  }
  return undefined;
}

function spell(items: Ref[], scene: Scene): string {
  const words = items.slice(0, MOST_ITEMS).map((item) => {
    if (typeof item === 'string') return item;
    return scene.isInput(item) ? scene.originalValues[item] : scene.nameOf(item);
  });
  return `[${words.join()}${items.length > MOST_ITEMS ? ',…' : ''}]`;
}
