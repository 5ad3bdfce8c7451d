/** Each copy lists what its original lists. These rules know a node by its value. */
import { capitalize } from '../../text/words';
import type { Fault, Flaw } from '../fault';
import type { Scene } from '../scene';

/** What the copy `id` lists, and what it should list, both as nodes of the input. */
function listsOf(scene: Scene, id: number): { actual: number[]; expected: number[] } {
  return {
    actual: scene.neighbors(id).map((next) => scene.originalOf(next)!),
    expected: scene.originalNeighbors(scene.originalOf(id)!),
  };
}

/** The copies that do not list just what their originals do, in the same order. */
function outOfOrder(scene: Scene): number[] {
  const originalOf = (id: number): number => scene.originalOf(id)!;
  return scene.copy.filter((id) => !scene.listsInOrder(id, originalOf(id), originalOf));
}

/** The items of `a` that `b` does not match one for one. */
export function surplus<T>(a: T[], b: T[]): T[] {
  const spare = new Map<T, number>();
  for (const item of b) spare.set(item, (spare.get(item) ?? 0) + 1);
  return a.filter((item) => {
    const left = spare.get(item) ?? 0;
    spare.set(item, left - 1);
    return left <= 0;
  });
}

export function linksAreRight(scene: Scene): boolean {
  return outOfOrder(scene).every((id) => {
    const { actual, expected } = listsOf(scene, id);
    return actual.length === expected.length && surplus(actual, expected).length === 0;
  });
}

export function noExtraLink(scene: Scene): Fault | undefined {
  for (const id of scene.copy) {
    const { actual, expected } = listsOf(scene, id);
    const [extra] = surplus(actual, expected);
    if (extra === undefined) continue;
    const lists = `${capitalize(scene.nameOf(id))} lists node ${scene.originalValues[extra]}`;
    const flaw: Flaw = { type: 'extra', node: id, index: actual.lastIndexOf(extra) };
    return expected.includes(extra)
      ? {
          kind: 'wrong-neighbors',
          message: `${lists} more often than the original does.`,
          hint: 'a copy lists each neighbour just as often as its original does.',
          flaw,
        }
      : {
          kind: 'wrong-neighbors',
          message: `${lists}, which the original does not.`,
          hint: "a copy lists the copies of its original's neighbours, and no others.",
          flaw,
        };
  }
  return undefined;
}

export function noMissingLink(scene: Scene): Fault | undefined {
  for (const id of scene.copy) {
    const { actual, expected } = listsOf(scene, id);
    const [missing] = surplus(expected, actual);
    if (missing === undefined) continue;
    const value = scene.originalValues[missing];
    const other = scene.copy.find((each) => scene.originalOf(each) === missing);
    const lacks = actual.includes(missing)
      ? `lists node ${value} less often than the original does`
      : `does not list node ${value}`;
    const oneWay =
      other !== undefined && !actual.includes(missing) && scene.neighbors(other).includes(id);
    const outcome =
      other === undefined
        ? ', and the copy has no such node'
        : oneWay
          ? ': the edge goes one way only'
          : '';
    return {
      kind: 'wrong-neighbors',
      message: `${capitalize(scene.nameOf(id))} ${lacks}${outcome}.`,
      hint: "each copy needs a link to the copy of every one of its original's neighbours.",
      flaw: { type: 'missing', node: id, original: missing },
    };
  }
  return undefined;
}

export function keepsOrder(scene: Scene): Fault | undefined {
  const [id] = outOfOrder(scene);
  if (id === undefined) return undefined;
  return {
    kind: 'wrong-neighbors',
    message: `${capitalize(scene.nameOf(id))} lists its neighbours in another order.`,
    hint: "each copy's list must be in the order of its original's.",
  };
}
