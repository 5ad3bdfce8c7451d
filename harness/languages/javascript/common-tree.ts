/** Babel's tree in the form that the front end reads, and the roles of its parts. */
import type * as t from '@babel/types';
import { Grammar } from '../front-end/grammar';
import { Syntax, type Text } from '../front-end/syntax';
import { childrenOf, isFunction, keyOf } from './syntax';

export const GRAMMAR = new Grammar({
  names: 'Identifier',
  members: 'MemberExpression.key',
  self: 'this super',
  callees: 'CallExpression.callee NewExpression.callee',
  generics: '',
  bindings:
    'VariableDeclarator.id Function.id Function.params CatchClause.param ClassDeclaration.id',
  targets: 'AssignmentExpression.left ExpressionStatement.expression',
  patterns: `ObjectPattern.properties ObjectProperty.value ArrayPattern.elements AssignmentPattern.left
    RestElement.argument TSParameterProperty.parameter`,
  scopes: 'Function BlockStatement ForStatement ForOfStatement ForInStatement CatchClause',
  walked: 'ForOfStatement.right MemberExpression.indexed SpreadElement.argument',
  ignored:
    'Function.key ObjectProperty.key ClassProperty.key TSTypeAnnotation TSTypeParameterInstantiation',
});

/** What each of Babel's nodes has become. All functions have one type there, and arguments a node. */
export function commonTree(root: t.Node, text: Text): Map<t.Node, Syntax> {
  const converted = new Map<t.Node, Syntax>();
  const waiting: [t.Node, Syntax | undefined, string][] = [[root, undefined, '']];
  for (const [written, parent, field] of waiting) {
    const node = unwrapped(written);
    const type = isFunction(node) ? 'Function' : node.type.replace('Optional', '');
    const self = new Syntax(text, type, node.start!, node.end!, parent, field);
    converted.set(written, self).set(node, self);
    const given =
      'arguments' in node
        ? new Syntax(text, 'arguments', node.end!, node.end!, self, 'arguments')
        : self;
    for (const [role, child] of childrenOf(node))
      waiting.push([child, role === 'arguments' ? given : self, fieldOf(child, role, node)]);
  }
  return converted;
}

/** Tells `a.key` from `indexed[b]`, which Babel gives the same roles. */
function fieldOf(child: t.Node, role: string, parent: t.Node): string {
  if (child === keyOf(parent)) return 'key';
  if (!('computed' in parent && parent.computed)) return role;
  return { object: 'indexed', key: '' }[role] ?? role;
}

/** Without what only speaks of its type. */
export function unwrapped(node: t.Node): t.Node {
  return /^TS(NonNull|As|Satisfies)Expression$/.test(node.type)
    ? unwrapped((node as t.TSAsExpression).expression)
    : node;
}
