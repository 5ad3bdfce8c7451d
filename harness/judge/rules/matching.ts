/** Where values repeat they cannot tell which node is which, so every pairing has to be tried. */
import type { Fault } from '../fault';
import type { Scene } from '../scene';
import { surplus } from './links';

export function matchesSomehow(scene: Scene): Fault | undefined {
  const { copy, size } = scene;
  if (copy.length === size && canComplete(scene, [])) return undefined;
  return {
    kind: copy.length > size ? 'duplicate-node' : 'wrong-neighbors',
    message:
      copy.length === size
        ? 'The copy has other values or links than the input.'
        : `The copy has ${copy.length === 1 ? '1 node' : `${copy.length} nodes`}, not ${size}.`,
    hint: 'two nodes with one value are still two nodes, and each needs a copy of its own.',
  };
}

/** Whether the originals chosen for the first nodes of the copy extend to a match of them all. */
function canComplete(scene: Scene, chosen: number[]): boolean {
  const { copy, seen, originalValues } = scene;
  if (chosen.length === copy.length) return copy.every((id) => linksMatch(scene, id, chosen));
  const id = copy[chosen.length];
  const options =
    chosen.length === 0
      ? [scene.start]
      : scene.originalNeighbors(chosen[copy.indexOf(scene.via[id])]);
  return options
    .filter(
      (original) => !chosen.includes(original) && originalValues[original] === seen.values[id],
    )
    .some((original) => canComplete(scene, [...chosen, original]));
}

function linksMatch(scene: Scene, id: number, chosen: number[]): boolean {
  const originalOf = (each: number): number => chosen[scene.copy.indexOf(each)];
  const actual = scene.neighbors(id).map(originalOf);
  const expected = scene.originalNeighbors(originalOf(id));
  return actual.length === expected.length && surplus(actual, expected).length === 0;
}
