/** Each original has one copy, with its value, and the right one comes back. */
import { capitalize } from '../../text/words';
import type { Fault } from '../fault';
import type { Scene } from '../scene';
import { linksAreRight } from './links';

/** Whether each node of the copy has the value of a different original. */
export function isOneToOne(scene: Scene): boolean {
  const copied = new Uint8Array(scene.size);
  return scene.copy.every((id) => {
    const original = scene.originalOf(id);
    return original !== undefined && copied[original]++ === 0;
  });
}

export function valuesAreRight(scene: Scene): Fault | undefined {
  const { copy, seen, originalValues } = scene;
  const stranger = copy.find((id) => scene.originalOf(id) === undefined);
  const pairs = pairByPosition(scene);
  const id = pairs
    ? copy.find((each) => seen.values[each] !== originalValues[pairs.get(each)!])
    : stranger;
  if (id === undefined) return undefined;
  const value = seen.values[id];
  const original = pairs && originalValues[pairs.get(id)!];
  return {
    kind: 'wrong-value',
    message:
      original === undefined
        ? `${capitalize(scene.nameOf(id))} has ${value} as its value, which no node of the input has.`
        : `The copy of node ${original} has ${value} as its value, not ${original}.`,
    hint: `each copy needs the ${scene.terms.value} of its own original.`,
    flaw: { type: 'value', node: id, original: pairs?.get(id) },
  };
}

/** The original of each copied node, if the copy has the input's very shape, list order and all. */
function pairByPosition(scene: Scene): Map<number, number> | undefined {
  const pairs = new Map([[scene.copy[0], scene.start]]);
  for (const [id, original] of pairs) {
    const expected = scene.originalNeighbors(original);
    const actual = scene.neighbors(id);
    if (actual.length !== expected.length) return undefined;
    for (const [index, next] of actual.entries()) {
      if (!pairs.has(next)) pairs.set(next, expected[index]);
      if (pairs.get(next) !== expected[index]) return undefined;
    }
  }
  return pairs.size === scene.size ? pairs : undefined;
}

export function oneCopyEach(scene: Scene): Fault | undefined {
  const firstCopies = new Map<number | string, number>();
  for (const id of scene.copy) {
    const first = firstCopies.get(scene.seen.values[id]);
    if (first !== undefined) return duplicate(scene, first, id);
    firstCopies.set(scene.seen.values[id], id);
  }
  return undefined;
}

function duplicate(scene: Scene, first: number, second: number): Fault {
  const { values, cut } = scene.seen;
  const value = values[first];
  const copies = scene.copy.filter((id) => values[id] === value).length;
  const times = cut ? 'again and again' : copies === 2 ? 'twice' : `${copies} times`;
  const other =
    first === scene.result ? 'you returned' : `that ${scene.nameOf(scene.via[first])} lists first`;
  return {
    kind: 'duplicate-node',
    message:
      `Node ${value} was copied ${times}: ${scene.nameOf(scene.via[second])} points to a second ` +
      `copy of node ${value}, not to the one ${other}.` +
      (linksAreRight(scene) ? ' Printed by value the two graphs look the same.' : ''),
    hint: 'each node has one copy, and every link to that node must lead to it.',
    flaw: { type: 'twice', node: second, other: first },
  };
}

export function startsRight({ seen, copy, originalValues, start }: Scene): Fault | undefined {
  const returned = seen.values[copy[0]];
  if (returned === originalValues[start]) return undefined;
  return {
    kind: 'wrong-start',
    message: `You returned the copy of node ${returned}, not that of node ${originalValues[start]}.`,
    hint: 'the result must be the copy of the node that the function was given.',
    flaw: { type: 'result' },
  };
}
