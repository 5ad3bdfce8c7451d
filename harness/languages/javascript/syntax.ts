import type * as t from '@babel/types';

/** Every node of a syntax tree, without going into those for which `enter` says no. */
export function descendants(root: t.Node, enter: (node: t.Node) => boolean = () => true): t.Node[] {
  const found = [root];
  for (const node of found) {
    if (!enter(node)) continue;
    for (const child of Object.values(node).flat()) {
      if (typeof child?.type === 'string') found.push(child);
    }
  }
  return found;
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

export function awaitsAtTopLevel(tree: t.Program): boolean {
  return descendants(tree, (node) => !isFunction(node)).some(
    (node) => node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await),
  );
}
