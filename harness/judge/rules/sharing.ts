/** The copy shares no node and no array: not with the input, with itself or with another copy. */
import { capitalize } from '../../text/words';
import type { Fault } from '../fault';
import { NONE, type Scene } from '../scene';

function listHint({ terms }: Scene): string {
  return `each copy needs a new ${terms.list} of its own, even when it stays empty.`;
}

export function sharesNoNode(scene: Scene): Fault | undefined {
  const id = scene.copy.find((each) => scene.isInput(each));
  if (id === undefined) return undefined;
  const shared = `${scene.nameOf(id)} itself, not a copy of it`;
  if (id === scene.result) {
    const hint = 'the result must be a new node, and so must all that it leads to.';
    return {
      kind: 'shared-node',
      message: `You returned ${shared}.`,
      hint,
      flaw: { type: 'result' },
    };
  }
  const node = scene.via[id];
  const { list } = scene.terms;
  const shallow = borrowedLists(scene).some(
    ([each, owner]) => each === node && scene.isInput(owner),
  );
  return {
    kind: 'shared-node',
    message: `${capitalize(scene.nameOf(node))} points to ${shared}.`,
    hint: shallow
      ? `the copy is shallow. A new ${list} alone would still hold the originals: it must hold their copies.`
      : "a copy's list holds the copies of its neighbours, never the originals.",
    flaw: { type: 'item', node, index: scene.items(node).indexOf(id) },
  };
}

export function sharesNoList(scene: Scene): Fault | undefined {
  const [id, owner] = borrowedLists(scene)[0] ?? [];
  if (id === undefined) return undefined;
  const { neighbors, list } = scene.terms;
  const message = `${capitalize(scene.nameOf(id))} has the very same ${neighbors} ${list} as ${scene.nameOf(owner)}.`;
  return {
    kind: 'shared-list',
    message,
    hint: listHint(scene),
    flaw: { type: 'shared-list', node: id, other: owner },
  };
}

/** Each new node whose array is, or was, that of an earlier node, together with that node. */
export function borrowedLists({ size, copy, seen }: Scene): [number, number][] {
  const owners = new Int32Array(seen.lists.length).fill(NONE);
  for (let id = 0; id < size; id++) {
    const list = seen.listOf[id];
    owners[id] = id;
    if (typeof list === 'number') owners[list] = id;
  }
  const borrowed: [number, number][] = [];
  for (const id of copy) {
    const list = seen.listOf[id];
    if (id < size || typeof list === 'string') continue;
    if (owners[list] === NONE) owners[list] = id;
    else borrowed.push([id, owners[list]]);
  }
  return borrowed;
}

export function isNoView(scene: Scene): Fault | undefined {
  const [id] = scene.seen.views;
  if (id === undefined) return undefined;
  return {
    kind: 'shared-node',
    message: `${capitalize(scene.nameOf(id))} changes when the input does: it is a view of the original, not a copy.`,
    hint: 'a copy holds its own value and its own neighbours, whatever becomes of the original.',
    flaw: { type: 'view', node: id },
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
    message: `The second call reused ${sameNode ? '' : `the ${first.terms.list} of `}${second.nameOf(id)} from the first.`,
    hint: sameNode ? 'each call must make new nodes of its own.' : listHint(first),
  };
}
