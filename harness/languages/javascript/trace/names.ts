import type * as t from '@babel/types';
import type { Span } from '../../../runner/steps';
import { descendants, isFunction, keyOf, namesBoundBy } from '../syntax';

/** The variables that a statement or a function sets and reads, apart from the statements inside it. */
export function namesIn(root: t.Node): Pick<Span, 'sets' | 'uses'> {
  if (isFunction(root)) return { sets: root.params.flatMap(namesBoundBy), uses: [] };
  const bodies = new Set<unknown>(
    Object.entries(root)
      .filter(isBody)
      .map(([, body]) => body),
  );
  const isOwn = (node: t.Node): boolean => !bodies.has(node) && node.type !== 'BlockStatement';
  const nodes = descendants(root, isOwn).filter(isOwn);
  const targets = nodes.map(targetOf);
  const unread = new Set([...targets, ...nodes.map(keyOf)]);
  const read = nodes.filter((node) => node.type === 'Identifier' && !unread.has(node));
  const hidden = nodes.filter(isFunction).flatMap(({ params }) => params.flatMap(namesBoundBy));
  const visible = (patterns: (t.Node | undefined)[]): string[] =>
    patterns.flatMap(namesBoundBy).filter((name) => !hidden.includes(name));
  return { sets: visible(targets), uses: visible(read) };
}

function isBody([field]: [string, unknown]): boolean {
  return ['body', 'consequent', 'alternate'].includes(field);
}

/** To give a function its name is not to set a value. */
function targetOf(node: t.Node): t.Node | undefined {
  if (node.type === 'VariableDeclarator') {
    return node.init && isFunction(node.init) ? undefined : node.id;
  }
  if (node.type === 'UpdateExpression') return node.argument;
  return /^(AssignmentExpression|For(In|Of)Statement)$/.test(node.type) && 'left' in node
    ? node.left
    : undefined;
}
