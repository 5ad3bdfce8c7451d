/** Entering and leaving the user's functions. */
import type * as t from '@babel/types';
import { NODE_CLASS_NAMES } from '../../front-end/names';
import { isFunction, nameOf, namesBoundBy } from '../syntax';
import { ancestry, type Context, lineOf, opening, type Path, type Wrap } from './probe';
import { through } from './probe';

export type FunctionPath = Path & { node: t.Function };

/** The functions that a node stands in, innermost first. Those that only wrap the file are none. */
export function functionsAround(path: Path, { topLevel }: Context): FunctionPath[] {
  return ancestry(path.parent).filter(
    (each): each is FunctionPath => isFunction(each.node) && !topLevel.has(each.node.body),
  );
}

export function functionName({ node, parent }: FunctionPath): string {
  const outer = parent!.node;
  const own = 'key' in node ? nameOf(node.key) : 'id' in node ? nameOf(node.id) : undefined;
  if (own !== undefined) return own;
  if (outer.type === 'VariableDeclarator') return nameOf(outer.id) ?? 'a function';
  if ('key' in outer) return lastName(outer.key) ?? 'a function';
  if (outer.type === 'AssignmentExpression') return lastName(outer.left) ?? 'a function';
  return outer.type === 'CallExpression' && outer.callee !== node ? 'the callback' : 'a function';
}

function lastName(node: t.Node): string | undefined {
  if (node.type === 'PrivateName') return `#${node.id.name}`;
  return node.type === 'MemberExpression' ? lastName(node.property) : nameOf(node);
}

/** The lines of a constructor or an accessor would only be noise among the steps. */
export function isSilent(path: FunctionPath): boolean {
  const { node } = path;
  return (
    ('kind' in node && node.kind !== 'method') || NODE_CLASS_NAMES.includes(functionName(path))
  );
}

/** A callback of one expression counts as part of the statement that holds it. */
export function isInline(path: FunctionPath): boolean {
  return path.node.body.type !== 'BlockStatement' && functionName(path) === 'the callback';
}

/** What can pause has no place on a stack. */
function hasFrame(path: FunctionPath): boolean {
  const { async, generator } = path.node;
  return !async && !generator && !isInline(path) && !isSilent(path);
}

export function frameWraps(path: Path, context: Context): Wrap[] {
  const { node } = path;
  if (isFunction(node)) {
    const framed = !context.topLevel.has(node.body) && hasFrame(path as FunctionPath);
    return framed ? [bodyWrap(path as FunctionPath, context)] : [];
  }
  if (node.type !== 'ReturnStatement') return [];
  const [owner] = functionsAround(path, context);
  if (!owner || !hasFrame(owner)) return [];
  const give = opening('give', context, lineOf(node));
  if (node.argument) return [through(node.argument, give)];
  const keywordEnd = node.start! + 'return'.length;
  const ending = context.text[node.end! - 1] === ';' ? '' : ';';
  return [{ start: keywordEnd, end: keywordEnd, before: `${give})`, after: ending }];
}

function bodyWrap(path: FunctionPath, context: Context): Wrap {
  const { node } = path;
  const { body } = node;
  const parameters = node.params.flatMap(namesBoundBy).filter((name) => name !== 'this');
  const enter = opening('enter', context, lineOf(node), { name: functionName(path) });
  const before = `;${enter}, {${parameters.join()}}); try {`;
  const last = node.loc!.end.line;
  const fail = `catch (error) {${opening('fail', context, last)}, error); throw error; }`;
  const after = `} ${fail} finally {${opening('leave', context, last)}); }`;
  if (body.type === 'BlockStatement') {
    return {
      start: body.directives.at(-1)?.end ?? body.start! + 1,
      end: body.end! - 1,
      before,
      after,
    };
  }
  return {
    start: (body.extra?.parenStart as number | undefined) ?? body.start!,
    end: node.end!,
    before: `{${before} return${opening('give', context, lineOf(body))}, (`,
    after: `)); ${after} }`,
  };
}
