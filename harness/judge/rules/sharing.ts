/** The copy shares no node and no array: not with the input, with itself or with another copy. */
import { capitalize } from '../../text/words';
import type { Fault } from '../fault';
import type { Scene } from '../scene';

const LIST_HINT = 'give each copy a new array of its own, even when it stays empty.';

export function sharesNoNode(scene: Scene): Fault | undefined {
  const id = scene.copy.find((each) => scene.isInput(each));
  if (id === undefined) return undefined;
  const shared = `${scene.nameOf(id)} itself, not a copy of it`;
  return id === scene.result
    ? {
        kind: 'shared-node',
        message: `You returned ${shared}.`,
        hint: 'make a new node for each original, and return the new one.',
      }
    : {
        kind: 'shared-node',
        message: `${capitalize(scene.nameOf(scene.via[id]))} points to ${shared}.`,
        hint: 'link each copy to the copies of its neighbours, never to the originals.',
      };
}

export function sharesNoList(scene: Scene): Fault | undefined {
  const { listOf } = scene.seen;
  const owners = ownersOfInputLists(scene);
  for (const id of scene.copy) {
    const owner = owners.get(listOf[id]);
    if (owner !== undefined) {
      const message = `${capitalize(scene.nameOf(id))} has the very same neighbors array as ${scene.nameOf(owner)}.`;
      return { kind: 'shared-list', message, hint: LIST_HINT };
    }
    owners.set(listOf[id], id);
  }
  return undefined;
}

/** Both the arrays that the input was given and those that it holds now. */
export function ownersOfInputLists({ size, seen }: Scene): Map<unknown, number> {
  const owners = new Map<unknown, number>();
  for (let id = 0; id < size; id++) owners.set(id, id).set(seen.listOf[id], id);
  return owners;
}

export function isNoView(scene: Scene): Fault | undefined {
  const [id] = scene.seen.views;
  if (id === undefined) return undefined;
  return {
    kind: 'shared-node',
    message: `${capitalize(scene.nameOf(id))} changes when the input does: it is a view of the original, not a copy.`,
    hint: 'store the value and the neighbours in the new node, rather than reading them through the original.',
  };
}

export function copiesAreApart(first: Scene, second: Scene): Fault | undefined {
  // Two copies that share a node share its array too.
  const { listOf } = first.seen;
  const owners = new Map(first.copy.map((id) => [listOf[id], id]));
  const id = second.copy.find((each) => owners.has(listOf[each]));
  if (id === undefined) return undefined;
  const sameNode = owners.get(listOf[id]) === id;
  return {
    kind: sameNode ? 'shared-node' : 'shared-list',
    message: `The second call reused ${sameNode ? '' : 'the array of '}${second.nameOf(id)} from the first.`,
    hint: sameNode ? 'start each call with an empty map.' : LIST_HINT,
  };
}
