/** The places where an entry may be declared: the top level, and the blocks that only wrap code. */
import type * as t from '@babel/types';
import { isFunction } from './syntax';

export type Scope = t.Program | t.BlockStatement | t.TSModuleBlock;

const ONLY_DECLARES = /^(Import|Empty|Function|TS(Declare|Interface|TypeAlias))/;

/** A scope, and each that is within it. */
export function scopesOf(scope: Scope): Scope[] {
  return [scope, ...scope.body.flatMap((each) => scopeIn(each) ?? []).flatMap(scopesOf)];
}

/** The body of a bare block, a namespace, or a function that is called on the spot. */
export function scopeIn(outer: t.Statement): Scope | undefined {
  const statement = unexported(outer);
  if (statement.type === 'BlockStatement') return statement;
  if (statement.type === 'TSModuleDeclaration' && !statement.declare) {
    const { body } = statement;
    return body?.type === 'TSModuleBlock' ? body : body ? scopeIn(body) : undefined;
  }
  if (statement.type !== 'ExpressionStatement') return undefined;
  const { expression } = statement;
  const call = expression.type === 'UnaryExpression' ? expression.argument : expression;
  if (call.type !== 'CallExpression' || !isFunction(call.callee)) return undefined;
  // An async function called on the spot is demo code, and has not finished when the load has.
  const { body, async } = call.callee;
  return body.type === 'BlockStatement' && !async ? body : undefined;
}

export function unexported(outer: t.Statement): t.Statement {
  const exported =
    outer.type === 'ExportNamedDeclaration' || outer.type === 'ExportDefaultDeclaration';
  return ((exported && outer.declaration) || outer) as t.Statement;
}

/** Whether a statement does anything in its turn. */
export function runs(node: t.Statement): boolean {
  const inner = unexported(node);
  return !ONLY_DECLARES.test(inner.type) && !isAmbient(inner);
}

export function isAmbient(node: t.Node): boolean {
  return 'declare' in node && !!node.declare;
}
