/** The names that tables are given, and assignments to an outer variable or to the argument. */
import type * as t from '@babel/types';
import { descendants, isFunction, nameOf, requiredBy } from '../syntax';
import { dottedName } from './expressions';
import { functionName, functionsAround } from './frames';
import { ancestry, around, type Context, lineOf, opening, type Path, type Wrap } from './probe';
import { through } from './probe';

export function variableWraps(path: Path, context: Context): Wrap[] {
  return [...namingWraps(path, context), ...assignmentWraps(path, context)];
}

/** What a node's value is about to be bound to. */
function targetOf({ node, parent }: Path): t.Node | undefined {
  const outer = parent?.node;
  if (outer?.type === 'VariableDeclarator' && outer.init === node) return outer.id;
  if (outer?.type === 'AssignmentPattern' && outer.right === node) return outer.left;
  if (outer?.type === 'AssignmentExpression' && outer.right === node) return outer.left;
  if (outer?.type === 'ClassProperty' || outer?.type === 'ClassPrivateProperty') {
    return outer.value === node ? outer.key : undefined;
  }
  const passesOn = outer?.type === 'TSAsExpression' || outer?.type === 'LogicalExpression';
  return passesOn ? targetOf(parent!) : undefined;
}

/** Whether an expression makes a new object, as `[]` and `new Array(100).fill(null)` do. */
function isFresh(node: t.Node): boolean {
  if (node.type === 'ObjectExpression') return node.properties.length === 0;
  if (node.type !== 'CallExpression') return /^(New|Array)Expression$/.test(node.type);
  const maker = node.callee.type === 'MemberExpression' ? node.callee.object : node.callee;
  return nameOf(maker) === 'Array' || isFresh(maker);
}

function namingWraps(path: Path, context: Context): Wrap[] {
  const { node } = path;
  const fresh = isFresh(node);
  const built = node.type === 'CallExpression' && node.callee.type === 'MemberExpression';
  const target = (fresh || built) && requiredBy(node) === undefined && targetOf(path);
  const table = target && dottedName(target);
  return table ? [through(node, opening('named', context, lineOf(node), { table, fresh }))] : [];
}

function assignmentWraps(path: Path, context: Context): Wrap[] {
  const { node, parent } = path;
  const loop = parent?.node;
  const iterates = loop?.type === 'ForOfStatement' || loop?.type === 'ForInStatement';
  const isBody = iterates && loop.body === node;
  const target = isBody ? loop.left : assignedBy(node);
  const functions = functionsAround(path, context);
  if (target?.type !== 'Identifier' || functions.length === 0) return [];
  const { name } = target;
  const owner = functions.find((each) => declarationIn(each.node, name));
  if (owner === functions[0] && nameOf(owner.node.params[0]) !== name) return [];
  const global = owner ? undefined : declarationIn(ancestry(path).at(-1)!.node, name);
  const facts = {
    name,
    owner: owner && functionName(owner),
    declared: global && lineOf(global),
    update: (!isBody && 'operator' in node && node.operator !== '=') || undefined,
  };
  const probe = opening('assigned', context, lineOf(target), facts);
  return [
    isBody
      ? around(node, `{${probe}, 0, ${name});`, '}')
      : around(node, `${probe}, `, `, ${name})`),
  ];
}

function assignedBy(node: t.Node): t.Node | undefined {
  if (node.type === 'AssignmentExpression') return node.left;
  return node.type === 'UpdateExpression' ? node.argument : undefined;
}

/** Blocks are not told apart: a name that is declared anywhere in a function is its own. */
function declarationIn(scope: t.Node, name: string): t.Node | undefined {
  const parameters = isFunction(scope) ? scope.params : [];
  const declared = descendants(scope, (node) => node === scope || !isFunction(node)).flatMap(
    (node) => (node.type === 'VariableDeclarator' ? [node.id] : []),
  );
  return [...parameters, ...declared]
    .flatMap((pattern) => descendants(pattern))
    .find((node) => node.type === 'Identifier' && nameOf(node) === name);
}
