/** The result is a node, and so is everything in it. */
import { ownHint, type Terms } from '../../runner/terms';
import { capitalize, withArticle } from '../../text/words';
import type { Fault } from '../fault';
import type { Scene } from '../scene';

function nodeHint({ value, list, neighbors }: Terms): string {
  return `a node is an object with a ${value} and ${withArticle(list)} called ${neighbors}.`;
}

export function emptyHint(nothing: string): string {
  return `the empty graph arrives as ${nothing}, and its copy is ${nothing}.`;
}

function returnHint(result: string, terms: Terms): string {
  if (terms.nothing.includes(result)) {
    return `only the empty graph has ${terms.nothing[0]} as its copy. For any other, a lone node too, the result is the copy of the given node.`;
  }
  return result === withArticle(terms.list)
    ? 'the result is one node, the copy of the given one. It leads to all the others.'
    : (ownHint(terms, result) ?? nodeHint(terms));
}

export function emptyGivesNull({ result, terms }: Scene): Fault | undefined {
  if (typeof result === 'string' && terms.nothing.includes(result)) return undefined;
  const [nothing] = terms.nothing;
  return {
    kind: 'not-a-node',
    message: `For the empty graph you returned ${typeof result === 'number' ? 'a node' : result}, not ${nothing}.`,
    hint: ownHint(terms, String(result)) ?? emptyHint(nothing),
    flaw: { type: 'result' },
  };
}

export function returnsNode({ result, start, originalValues, terms }: Scene): Fault | undefined {
  if (typeof result === 'number') return undefined;
  return {
    kind: 'not-a-node',
    message: `You returned ${result}, not the copy of node ${originalValues[start]}.`,
    hint: returnHint(result, terms),
    flaw: { type: 'result' },
  };
}

export function holdsNodes(scene: Scene): Fault | undefined {
  const { terms } = scene;
  for (const id of scene.copy) {
    const list = scene.seen.listOf[id];
    if (typeof list === 'string') {
      const message = `${capitalize(scene.nameOf(id))} has ${list} as its ${terms.neighbors}, not ${withArticle(terms.list)}.`;
      return {
        kind: 'not-a-node',
        message,
        hint: ownHint(terms, list) ?? nodeHint(terms),
        flaw: { type: 'no-list', node: id },
      };
    }
    const stray = scene.items(id).find((item) => typeof item === 'string');
    if (stray !== undefined) {
      return {
        kind: 'not-a-node',
        message: `${capitalize(scene.nameOf(id))} has ${stray} among its neighbours, where a node belongs.`,
        hint: `each item of ${terms.neighbors} must be a copied node.`,
        flaw: { type: 'item', node: id, index: scene.items(id).indexOf(stray) },
      };
    }
  }
  return undefined;
}
