import path from 'node:path';
import { readText } from './platform';

export const CATALOGUE = path.join(__dirname, '..', 'attempts');

export function wrong(name: string) {
  return readText(CATALOGUE, 'wrong', `${name}.js`);
}

/** The body of a correct function of `node`, which makes its nodes with `make`. */
export function body(make = 'new Node(each.val)') {
  return `{
  if (!node) return null;
  const copies = new Map();
  const visit = (each) => {
    if (!copies.has(each)) {
      copies.set(each, ${make});
      copies.get(each).neighbors = each.neighbors.map(visit);
    }
    return copies.get(each);
  };
  return visit(node);
}`;
}

export const BODY = body();
export const CORRECT = `function cloneGraph(node) ${BODY}`;

/** A correct attempt that first runs `code` on every call. */
export function doing(code: string) {
  return `function cloneGraph(node) { ${code}\n return clone(node); }\nfunction clone(node) ${BODY}`;
}
