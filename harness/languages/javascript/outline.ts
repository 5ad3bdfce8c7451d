import type * as t from '@babel/types';
import { isFunction } from './syntax';

/** A name that a statement declares. */
export interface Declaration {
  name: string;
  /** The declaring statement, and the same with any `export` before it. */
  statement: t.Statement;
  outer: t.Statement;
  /** The function, class or other expression that the name stands for. */
  value: t.Node | null | undefined;
}

/** A place where an entry point may be declared: the top level, or a block that only wraps code. */
export interface Scope {
  block: t.Program | t.BlockStatement | t.TSModuleBlock;
  declarations: Declaration[];
}

/** Lists the top level, and each bare block, namespace and function called on the spot within it. */
export function outline(block: Scope['block']): Scope[] {
  const declarations = block.body.flatMap(declarationsIn);
  return [{ block, declarations }, ...block.body.flatMap(scopesIn)];
}

export function unexported(outer: t.Statement): t.Statement {
  const exported =
    outer.type === 'ExportNamedDeclaration' || outer.type === 'ExportDefaultDeclaration';
  return ((exported && outer.declaration) || outer) as t.Statement;
}

export function scopesIn(outer: t.Statement): Scope[] {
  const statement = unexported(outer);
  if (statement.type === 'BlockStatement') return outline(statement);
  if (statement.type === 'TSModuleDeclaration' && !statement.declare) {
    const { body } = statement;
    return body?.type === 'TSModuleBlock' ? outline(body) : body ? scopesIn(body) : [];
  }
  if (statement.type !== 'ExpressionStatement') return [];
  const { expression } = statement;
  const call = expression.type === 'UnaryExpression' ? expression.argument : expression;
  if (call.type !== 'CallExpression' || !isFunction(call.callee)) return [];
  // An async function called on the spot is demo code, and has not finished when the load has.
  const { body, async } = call.callee;
  return body.type === 'BlockStatement' && !async ? outline(body) : [];
}

function declarationsIn(outer: t.Statement): Declaration[] {
  const statement = unexported(outer);
  if ('declare' in statement && statement.declare) return [];
  const declare = (id: t.Node | null | undefined, value: Declaration['value']): Declaration[] =>
    id?.type === 'Identifier' ? [{ name: id.name, statement, outer, value }] : [];
  switch (statement.type) {
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      return declare(statement.id, statement);
    case 'VariableDeclaration':
      return statement.declarations.flatMap(({ id, init }) => declare(id, init));
    case 'ExpressionStatement': {
      // In sloppy mode, `cloneGraph = function…` declares by assigning.
      const { expression } = statement;
      const assigns = expression.type === 'AssignmentExpression' && isFunction(expression.right);
      return assigns ? declare(expression.left, expression.right) : [];
    }
    default:
      return [];
  }
}
