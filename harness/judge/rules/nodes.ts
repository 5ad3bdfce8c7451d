/** The result is a node, and so is everything in it. */
import { capitalize } from '../../text/words';
import type { Fault } from '../fault';
import type { Scene } from '../scene';

const RETURN_HINTS: Record<string, string> = {
  undefined: 'end the function by returning the copy of the node you were given.',
  null: 'return null for the empty graph only. A node with no neighbours still needs a copy.',
  'an array': 'return one node, the copy of the one you were given. It leads to all the others.',
  'a promise': 'return the copy itself: the function must not be async.',
};

const NODE_HINT = 'a node is an object with a val and an array called neighbors.';

export function emptyGivesNull({ result }: Scene): Fault | undefined {
  if (result === 'null' || result === 'undefined') return undefined;
  return {
    kind: 'not-a-node',
    message: `For the empty graph you returned ${typeof result === 'number' ? 'a node' : result}, not null.`,
    hint: 'the empty graph arrives as null, and its copy is null.',
  };
}

export function returnsNode({ result, start, originalValues }: Scene): Fault | undefined {
  if (typeof result === 'number') return undefined;
  return {
    kind: 'not-a-node',
    message: `You returned ${result}, not the copy of node ${originalValues[start]}.`,
    hint: RETURN_HINTS[result] ?? NODE_HINT,
  };
}

export function holdsNodes(scene: Scene): Fault | undefined {
  for (const id of scene.copy) {
    const list = scene.seen.listOf[id];
    if (typeof list === 'string') {
      const message = `${capitalize(scene.nameOf(id))} has ${list} as its neighbors, not an array.`;
      return { kind: 'not-a-node', message, hint: NODE_HINT };
    }
    const stray = scene.items(id).find((item) => typeof item === 'string');
    if (stray !== undefined) {
      return {
        kind: 'not-a-node',
        message: `${capitalize(scene.nameOf(id))} has ${stray} among its neighbours, where a node belongs.`,
        hint: 'each item of neighbors must be a copied node. See what every branch returns or adds.',
      };
    }
  }
  return undefined;
}
