import type { Case } from '../../cases/case';
import { perform } from '../../harness/languages/javascript/host/perform';
import { judge } from '../../harness/judge/judge';
import { OUR_MATERIALS } from '../../harness/languages/javascript/linked';
import { Node } from '../../harness/languages/javascript/node';
import { TERMS } from '../../harness/languages/javascript/terms';

/** A correct clone, as a map from each original to its copy. */
export function copyAll(start: Node) {
  const copies = new Map([[start, new Node(start.val)]]);
  for (const [original, copy] of copies) {
    for (const next of original.neighbors) {
      if (!copies.has(next)) copies.set(next, new Node(next.val));
      copy.neighbors.push(copies.get(next));
    }
  }
  return copies;
}

/** An attempt that clones correctly, lets `spoil` at the result, and returns what that does or else the copy. */
export function spoiled(spoil) {
  return (start) => {
    const copies = copyAll(start);
    const byValue = (nodes) => Object.fromEntries([...nodes].map((node) => [node.val, node]));
    const instead = spoil(byValue(copies.values()), byValue(copies.keys()));
    return instead?.returns ?? copies.get(start);
  };
}

export function observe(testCase: Case, attempt) {
  return perform({ open: () => attempt }, testCase, OUR_MATERIALS);
}

export function verdict(testCase: Case, attempt) {
  return judge(testCase, observe(testCase, attempt), TERMS);
}
