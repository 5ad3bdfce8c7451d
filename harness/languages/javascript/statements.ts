import type * as t from '@babel/types';
import { unexported } from './outline';
import { descendants, freeNames, isFunction, keyOf, nameOf, namesBoundBy } from './syntax';

/** What a statement outside all functions has to do with the others, by the names in it. */
export interface Statement {
  node: t.Statement;
  /** The variables that it declares, and the one that it is an assignment to or into. */
  declares: string[];
  /** The methods and fields that it defines. */
  members: string[];
  uses: Set<string>;
  /** The variables that it, or a function in it, assigns to or into. */
  writes: string[];
  /** The variables whose methods it calls for their effect, as in `table.set(…);`. */
  operatesOn: string[];
  /** The names in the calls that it makes when it runs, and in all that are written in it. */
  calls: { now: string[]; ever: string[] };
}

const ONLY_DECLARES = /^(Import|Empty|Function|TS(Declare|Interface|TypeAlias))/;

/** Whether a statement does anything in its turn. */
export function runs(node: t.Statement): boolean {
  const inner = unexported(node);
  return !ONLY_DECLARES.test(inner.type) && !('declare' in inner && inner.declare);
}

/** Whether it defines a function or a class, which may be called later. */
export function definesCode({ node, declares, calls }: Statement): boolean {
  const isLater = declares.length > 0 && calls.ever.length > calls.now.length;
  return isLater || isFunction(unexported(node));
}

export function describeStatement(node: t.Statement): Statement {
  const inner = unexported(node);
  const expression = inner.type === 'ExpressionStatement' ? inner.expression : inner;
  const assigned = expression.type === 'AssignmentExpression' ? pathOf(expression.left) : [];
  const declares = [...namesDeclaredBy(inner), ...assigned.slice(0, 1)];
  const all = descendants(node);
  const outer = descendants(node, (each) => !isFunction(each));
  const uses = freeNames(node);
  const defines = declares.length > 0 || inner !== node;
  return {
    node,
    declares,
    members: defines ? [...assigned.slice(1), ...outer.flatMap(keysDefinedBy)] : [],
    uses,
    writes: all.flatMap((each) => targetOf(each).slice(0, 1)).filter((name) => uses.has(name)),
    operatesOn: all.flatMap(receiverOf).filter((name) => uses.has(name)),
    // A function in a definition is kept for later. Elsewhere it is a callback, as a test's is.
    calls: { now: (defines ? outer : all).flatMap(calleeOf), ever: all.flatMap(calleeOf) },
  };
}

function namesDeclaredBy(node: t.Statement): string[] {
  if (node.type === 'ImportDeclaration') return node.specifiers.map(({ local }) => local.name);
  if (node.type !== 'VariableDeclaration') return 'id' in node ? namesBoundBy(node.id) : [];
  return node.declarations.flatMap(({ id }) => namesBoundBy(id));
}

function keysDefinedBy(node: t.Node): string[] {
  const name = 'key' in node ? nameOf(node.key) : undefined;
  return name ? [name] : [];
}

/** The names in `a.b[0].c`. */
function pathOf(node: t.Node): string[] {
  if (node.type === 'TSNonNullExpression' || node.type === 'TSAsExpression') {
    return pathOf(node.expression);
  }
  if (!('property' in node && 'object' in node)) return namesBoundBy(node);
  return [...pathOf(node.object), ...namesBoundBy(keyOf(node))];
}

function targetOf(node: t.Node): string[] {
  return node.type === 'AssignmentExpression' ? pathOf(node.left) : [];
}

function calleeOf(node: t.Node): string[] {
  return node.type.endsWith('CallExpression') ? pathOf((node as t.CallExpression).callee) : [];
}

function receiverOf(node: t.Node): string[] {
  const path = node.type === 'ExpressionStatement' ? calleeOf(node.expression) : [];
  return path.length > 1 ? [path[0]] : [];
}
