import type * as t from '@babel/types';

/** Every node of a syntax tree, without going into those for which `enter` says no. */
export function descendants(root: t.Node, enter: (node: t.Node) => boolean = () => true): t.Node[] {
  const found = [root];
  for (const node of found) {
    if (!enter(node)) continue;
    for (const field of Object.values(node)) {
      if (Array.isArray(field)) {
        for (const item of field) if (isSyntax(item)) found.push(item);
      } else if (isSyntax(field)) found.push(field);
    }
  }
  return found;
}

/** A node's children in the order of the text, each with the name of the field that holds it. */
export function childrenOf(node: t.Node): [field: string, child: t.Node][] {
  return Object.entries(node)
    .flatMap(([field, value]) =>
      [value]
        .flat()
        .filter(isSyntax)
        .map((child): [string, t.Node] => [field, child]),
    )
    .sort(([, a], [, b]) => a.start! - b.start!);
}

function isSyntax(value: unknown): value is t.Node {
  return typeof (value as Partial<t.Node> | undefined)?.type === 'string';
}

export function isFunction(node: t.Node): node is t.Function {
  return 'params' in node && 'body' in node;
}

export function isClass(node: t.Node): node is t.Class {
  return node.type === 'ClassDeclaration' || node.type === 'ClassExpression';
}

/** The name that an identifier or a quoted key spells. */
export function nameOf(node: t.Node | null | undefined): string | undefined {
  if (node?.type === 'Identifier') return node.name;
  return node?.type === 'StringLiteral' ? node.value : undefined;
}

/** The specifier of a `require('…')` call. */
export function requiredBy(node: t.Node | null | undefined): string | undefined {
  if (node?.type !== 'CallExpression') return undefined;
  const loads = nameOf(node.callee) === 'require' || node.callee.type === 'Import';
  const [first] = node.arguments;
  return loads && first?.type === 'StringLiteral' ? first.value : undefined;
}

export function topLevelAwaits(tree: t.Program): t.Node[] {
  return descendants(tree, (node) => !isFunction(node)).filter(
    (node) => node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await),
  );
}

/** The `b` of `a.b` and of `{ b: a }`, which names no variable. */
export function keyOf(node: t.Node): t.Node | undefined {
  if (!('computed' in node) || node.computed) return undefined;
  return 'property' in node ? node.property : 'key' in node ? node.key : undefined;
}

/** The variables that a pattern binds. */
export function namesBoundBy(pattern: t.Node | null | undefined): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'ObjectPattern':
      return pattern.properties.flatMap(namesBoundBy);
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesBoundBy);
    case 'ObjectProperty':
      return namesBoundBy(pattern.value);
    case 'AssignmentPattern':
      return namesBoundBy(pattern.left);
    case 'RestElement':
      return namesBoundBy(pattern.argument);
    case 'TSParameterProperty':
      return namesBoundBy(pattern.parameter);
    default:
      return [];
  }
}
