/** The names that tables are given, and what variables are set to. */
import type * as t from '@babel/types';
import { descendants, isFunction, nameOf, namesBoundBy, requiredBy } from '../syntax';
import { dottedName } from './expressions';
import { functionName, functionsAround, isSilent } from './frames';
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
  const functions = functionsAround(path, context);
  if (functions.length === 0 || isSilent(functions[0])) return [];
  const outer = parent!.node;
  const update = ('operator' in node && node.operator !== '=') || undefined;
  const probe = (target: t.Node, name: string, facts: object): string =>
    opening('assigned', context, lineOf(target), { name, update, ...facts });
  const reports = (target: t.Node): string[] =>
    namesBoundBy(target).map((name) => {
      const owner = functions.find((each) => declarationIn(each.node, name));
      const global = owner ? undefined : declarationIn(ancestry(path).at(-1)!.node, name);
      const facts = owner ? { owner: functionName(owner) } : { declared: lineOf(global ?? target) };
      return `${probe(target, name, facts)}, ${name})`;
    });

  if (iterates(outer) && outer.body === node) {
    const { left } = outer;
    const target = left.type === 'VariableDeclaration' ? left.declarations[0].id : left;
    return [around(node, `{${reports(target).join()};`, '}')];
  }
  if (node.type === 'VariableDeclarator') {
    const loop = parent!.parent!.node;
    if ((iterates(loop) && loop.left === outer) || (node.init && isFunction(node.init))) return [];
    // One more declarator, which binds nothing, can read the names before it.
    return [around(node, '', `, {} = [${reports(node.id).join()}]`)];
  }
  const target = assignedBy(node);
  if (!target) return [];
  const isField = target.type === 'MemberExpression' && target.object.type === 'ThisExpression';
  const field = isField && dottedName(target);
  const after =
    field && !target.computed ? [`${probe(target, field, {})}, ${field})`] : reports(target);
  return after.length > 0
    ? [around(node, `${opening('first', context, lineOf(node))}, (`, `), ${after.join()})`)]
    : [];
}

function iterates(node: t.Node): node is t.ForXStatement {
  return node.type === 'ForOfStatement' || node.type === 'ForInStatement';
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
