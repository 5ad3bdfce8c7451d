import type * as t from '@babel/types';
import vm from 'node:vm';
import { Refusal } from '../front-end/draft';
import { Edits } from '../front-end/edits';
import { type Compiled, DECLARE, MODULE_SCOPE, REACH_LINE } from './code';
import { asComplaint, type Parsed } from './parse';
import { runs, type Scope, scopesOf } from './scopes';
import { descendants, topLevelAwaits } from './syntax';
import { disguiseAwait, transpile } from './transpile';

const NAME = '__kataName';

/** Turns a source into CommonJS that reveals some names, exported or not. Types are not checked. */
export async function compile(source: Parsed, names: string[]): Promise<Compiled> {
  const edits = new Edits(source.text);
  for (const scope of scopesOf(source.tree)) {
    reveal(scope, names, edits);
    markLines(scope, edits);
  }
  const waits = topLevelAwaits(source.tree);
  const awaits = waits.length > 0;
  const isModule = source.tree.body.some(({ type }) => /^(Import|Export)/.test(type));
  // As on the online judge, only a JavaScript script is sloppy.
  const strict = isModule || source.language === 'typescript';
  // Two functions, so that the file may declare a `module` or an `exports` of its own.
  const banner = `(function (${MODULE_SCOPE}) { ${strict ? '"use strict"; ' : ''}return ${awaits ? 'async ' : ''}function () {`;
  const footer = '\n}; })';
  if (!strict && !descendants(source.tree).some(needsCompiler)) {
    const code = banner + edits.apply() + footer;
    refuseIfInvalid(code, source);
    return { code, awaits };
  }
  for (const each of waits) disguiseAwait(each, source, edits);
  return { ...(await transpile(source, edits.apply(), { banner, footer })), awaits };
}

/** Has the engine compile a script, which does not run it. Its error's stack begins with the line. */
function refuseIfInvalid(code: string, source: Parsed): void {
  try {
    new vm.Script(code, { filename: 'line' });
  } catch (error) {
    const { message, stack = '' } = error as SyntaxError;
    throw new Refusal([
      asComplaint(source, message, Number(/^line:(\d+)/.exec(stack)?.[1]) || undefined),
    ]);
  }
}

function needsCompiler(node: t.Node): boolean {
  if (node.type === 'VariableDeclaration') return node.kind.endsWith('using');
  if (node.type === 'MetaProperty') return node.meta.name === 'import';
  return /^(Import|JSX|Decorator|ClassAccessor)/.test(node.type);
}

/** Hands the host a way to read each name that a scope has. It goes first, in case that returns early. */
function reveal(block: Scope, names: string[], edits: Edits): void {
  const variables = names.filter((name) => name !== 'default');
  const cases = variables.map((name) => `if (${NAME} === "${name}") return ${name};`);
  const directives = 'directives' in block ? block.directives : [];
  const start = directives.at(-1)?.end ?? (block.type === 'Program' ? 0 : block.start! + 1);
  edits.insert(start, `;${DECLARE}((${NAME}) => { try { ${cases.join(' ')} } catch {} });`);
}

/** Tells the host which statement is running, so that one that fails can be named however it ends. */
function markLines(block: Scope, edits: Edits): void {
  for (const { start, loc } of block.body.filter(runs)) {
    edits.insert(start!, `;${REACH_LINE}(${loc!.start.line});`);
  }
}
