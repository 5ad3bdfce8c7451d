/** Values that may be new nodes, and what is asked of objects that may be tables. */
import type * as t from '@babel/types';
import { nameOf, requiredBy } from '../syntax';
import { functionsAround } from './frames';
import { type Context, lineOf, opening, type Path, through, type Wrap } from './probe';

/** The name of a variable or a field, such as `seen` or `this.seen`. Nothing for what is computed. */
export function dottedName(node: t.Node): string | undefined {
  if (node.type === 'ThisExpression') return 'this';
  if (node.type === 'PrivateName') return `#${node.id.name}`;
  if (node.type === 'TSNonNullExpression') return dottedName(node.expression);
  if (node.type !== 'MemberExpression') return nameOf(node);
  const owner = node.computed ? undefined : dottedName(node.object);
  return owner && `${owner}.${dottedName(node.property)}`;
}

export function expressionWraps(path: Path, context: Context): Wrap[] {
  if (functionsAround(path, context).length === 0 || !canBeWrapped(path)) return [];
  return [...roleWraps(path, context), ...valueWraps(path, context)];
}

/** A call in the midst of `a?.b.c` would end the chain there, and one in `new a.b()` would be made. */
function canBeWrapped({ node, parent }: Path): boolean {
  if (node.type === 'Super' || node.type === 'PrivateName') return false;
  const outer = parent!.node;
  if ('object' in outer && outer.object === node) return !isInChain(node) && canBeWrapped(parent!);
  return !(outer.type === 'NewExpression' && outer.callee === node);
}

function isInChain(node: t.Node): boolean {
  if (node.type === 'TSNonNullExpression') return isInChain(node.expression);
  return node.type.startsWith('Optional');
}

function valueWraps({ node }: Path, context: Context): Wrap[] {
  const makes = ['CallExpression', 'NewExpression', 'ObjectExpression'].includes(node.type);
  const callee = node.type === 'CallExpression' ? node.callee : undefined;
  if (!makes || callee?.type === 'Super' || requiredBy(node) !== undefined) return [];
  const line = lineOf(callee?.type === 'MemberExpression' ? callee.property : node);
  return [through(node, opening('made', context, line))];
}

/** The wrap that a node gets for being the object or the key in `a.b`, `a[b]` or `b in a`. */
function roleWraps({ node, parent }: Path, context: Context): Wrap[] {
  const outer = parent!.node;
  const probe = (name: 'key' | 'indexed' | 'field' | 'method', at: t.Node, facts = {}): Wrap[] => [
    through(node, opening(name, context, lineOf(at), { table: dottedName(node), ...facts })),
  ];
  if (outer.type === 'BinaryExpression' && outer.operator === 'in') {
    const wrappable = outer.left.type !== 'PrivateName' && !isInChain(outer.right);
    return wrappable ? probe(node === outer.left ? 'key' : 'indexed', outer) : [];
  }
  if (outer.type !== 'MemberExpression' && outer.type !== 'OptionalMemberExpression') return [];
  const user = parent!.parent!.node;
  const called = 'callee' in user && user.callee === outer;
  if (outer.computed) {
    const wrappable = !called && canBeWrapped({ node: outer.object, parent });
    return wrappable ? probe(node === outer.object ? 'indexed' : 'key', outer.property) : [];
  }
  const name = nameOf(outer.property);
  if (node !== outer.object || name === undefined) return [];
  const written = user.type === 'AssignmentExpression' && user.left === outer;
  return probe(called ? 'method' : 'field', outer.property, { name, written });
}
