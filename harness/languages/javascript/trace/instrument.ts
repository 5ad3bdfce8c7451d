import type * as t from '@babel/types';
import type { Span } from '../../../runner/steps';
import { scopesOf } from '../scopes';
import type { Parsed } from '../parse';
import { expressionWraps } from './expressions';
import { frameWraps } from './frames';
import { type Context, opening, type Path } from './probe';
import { spanOf, statementWraps } from './statements';
import { variableWraps } from './variables';

/** Outermost first. */
const REWRITES = [statementWraps, variableWraps, expressionWraps, frameWraps];

/** The same code on the same lines, telling the host's recorder what it does. It only adds text. */
export function instrument({ file, text, tree }: Parsed): string {
  const context: Context = { file, text, topLevel: new Set(scopesOf(tree)) };
  const insertions: { at: number; text: string }[] = [];
  const spans: Span[] = [];
  const visit = (path: Path): void => {
    const wraps = REWRITES.flatMap((rewrite) => rewrite(path, context));
    spans.push(...spanOf(path, context));
    for (const { start, before } of wraps) insertions.push({ at: start, text: before });
    for (const node of childrenOf(path.node)) visit({ node, parent: path });
    for (const { end, after } of wraps.reverse()) insertions.push({ at: end, text: after });
  };
  visit({ node: tree });
  const announce = `;${opening('outline', context, 1, { spans })});`;
  insertions.unshift({ at: tree.directives.at(-1)?.end ?? 0, text: announce });

  // The sort is stable, so that wraps which meet at one position stay nested.
  insertions.sort((a, b) => a.at - b.at);
  const pieces = insertions.map(
    (each, index) => text.slice(insertions[index - 1]?.at ?? 0, each.at) + each.text,
  );
  return pieces.join('') + text.slice(insertions.at(-1)!.at);
}

function childrenOf(node: t.Node): t.Node[] {
  const children = Object.values(node).flat() as (t.Node | undefined)[];
  return children
    .filter((child): child is t.Node => typeof child?.type === 'string' && !isType(child))
    .sort((a, b) => a.start! - b.start!);
}

function isType({ type }: t.Node): boolean {
  return /^TS(Type(Ann|Par|Ali)|Interface|Enum|Declare|ExpressionWith)|^Decorator/.test(type);
}
