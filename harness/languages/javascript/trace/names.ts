import type * as t from '@babel/types';
import type { Span } from '../../../runner/steps';
import { descendants, isFunction, keyOf, nameOf, namesBoundBy } from '../syntax';

/** The variables that a statement or a function sets and reads, apart from the statements inside it. */
export function namesIn(root: t.Node): Pick<Span, 'sets' | 'uses' | 'declares' | 'mentions'> {
  if (isFunction(root)) {
    const inside = descendants(root.body, (node) => !isFunction(node));
    return {
      sets: root.params.flatMap(namesBoundBy),
      uses: [],
      declares: declaredBy(inside, ['var']),
    };
  }
  const bodies = new Set<unknown>(
    Object.entries(root)
      .filter(isBody)
      .map(([, body]) => body),
  );
  const isOwn = (node: t.Node): boolean => !bodies.has(node) && node.type !== 'BlockStatement';
  const nodes = descendants(root, isOwn).filter(isOwn);
  const targets = nodes.map(targetOf);
  const fields = nodes.map((node) => ('property' in node ? nameOf(keyOf(node)) : undefined));
  const unread = new Set([...targets, ...nodes.map(keyOf)]);
  const read = nodes.filter((node) => node.type === 'Identifier' && !unread.has(node));
  const hidden = nodes.filter(isFunction).flatMap(({ params }) => params.flatMap(namesBoundBy));
  const visible = (patterns: (t.Node | undefined)[]): string[] =>
    patterns.flatMap(namesBoundBy).filter((name) => !hidden.includes(name));
  return {
    sets: visible(targets),
    uses: visible(read),
    declares: declaredBy(nodes, ['let', 'const']),
    mentions: fields.filter((name) => name !== undefined),
  };
}

function declaredBy(nodes: t.Node[], keywords: string[]): string[] {
  return nodes
    .flatMap((node) =>
      node.type === 'VariableDeclaration' && keywords.includes(node.kind) ? node.declarations : [],
    )
    .flatMap(({ id }) => namesBoundBy(id));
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
