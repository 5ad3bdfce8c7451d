/** Which line runs, and which lines could. */
import type * as t from '@babel/types';
import type { Span } from '../../../runner/steps';
import { isFunction } from '../syntax';
import { type FunctionPath, functionsAround, isInline, isSilent } from './frames';
import { namesIn } from './names';
import { ancestry, around, type Context, lineOf, opening, type Path, type Wrap } from './probe';

const JUMPS: Record<string, Span['jump']> = {
  ReturnStatement: 'return',
  BreakStatement: 'break',
  ContinueStatement: 'continue',
  ThrowStatement: 'throw',
};

function isLoop(node: t.Node): node is t.Loop {
  return /^(For|ForIn|ForOf|While|DoWhile)Statement$/.test(node.type);
}

/** Whether this is a statement that does something, in a function whose lines are followed. */
function isFollowed(path: Path, context: Context): boolean {
  const { node, parent } = path;
  if (!/^(?!Block|Empty).*Statement$|^VariableDeclaration$/.test(node.type)) return false;
  if (isLoop(parent!.node) && parent!.node.body !== node) return false;
  const [owner] = functionsAround(path, context);
  return owner !== undefined && !isSilent(owner);
}

/** Whether this is the body of an inline callback, below the line on which its statement begins. */
function isCallbackOnItsOwnLine(path: Path, context: Context): boolean {
  const [owner] = functionsAround(path, context);
  if (owner?.node.body !== path.node || !isInline(owner)) return false;
  const statement = ancestry(path).find((each) => isFollowed(each, context));
  return statement !== undefined && lineOf(statement.node) < lineOf(path.node);
}

export function statementWraps(path: Path, context: Context): Wrap[] {
  const { node, parent } = path;
  if (!parent) return [];
  if (isCallbackOnItsOwnLine(path, context)) {
    return [around(node, `(${opening('line', context, lineOf(node))}), `, ')')];
  }
  const wraps = isLoop(parent.node) && isFollowed(parent, context) ? roundWraps(path, context) : [];
  // Nothing may come between a label and its loop.
  if (!isFollowed(path, context) || parent.node.type === 'LabeledStatement') return wraps;
  const probe = `${opening('line', context, lineOf(node))});`;
  const inList = parent.node.type === 'BlockStatement' || parent.node.type === 'SwitchCase';
  return [...wraps, inList ? around(node, probe, '') : around(node, `{${probe}`, '}')];
}

/** A round begins with the loop's test or, where it has none, with its body. */
function roundWraps({ node, parent }: Path, context: Context): Wrap[] {
  const loop = parent!.node as t.Loop;
  const test = 'test' in loop ? loop.test : undefined;
  if (node !== (test ?? loop.body)) return [];
  const line = lineOf(loop.type === 'DoWhileStatement' ? node : loop);
  const probe = `${opening('round', context, line)})`;
  return [test ? around(node, `(${probe}, `, ')') : around(node, `{${probe};`, '}')];
}

export function spanOf(path: Path, context: Context): Span[] {
  const { node } = path;
  const otherwise =
    node.type === 'IfStatement' && node.alternate ? lineOf(node.alternate) : undefined;
  const jump = JUMPS[node.type];
  const span = (type: Span['type']): Span[] => [
    {
      type,
      file: context.file,
      line: lineOf(node),
      last: node.loc!.end.line,
      otherwise,
      jump,
      ...namesIn(node),
    },
  ];
  if (isFunction(node)) {
    const own = path as FunctionPath;
    return context.topLevel.has(node.body) || isSilent(own) || isInline(own)
      ? []
      : span('function');
  }
  if (!isFollowed(path, context)) return [];
  return span(isLoop(node) ? 'loop' : node.type === 'IfStatement' ? 'branch' : 'statement');
}
