import type * as t from '@babel/types';
import { type Compiled, DECLARE, MODULE_SCOPE, REACH_LINE } from './code';
import { Edits } from './edits';
import type { Scope } from './outline';
import type { Parsed } from './parse';
import { resolveRedeclarations } from './redeclarations';
import { runs } from './statements';
import { descendants, topLevelAwaits } from './syntax';
import { disguiseAwait, transpile } from './transpile';

/** Turns a source into CommonJS that reveals its unexported names. Types are dropped, not checked. */
export async function compile(
  source: Parsed,
  scopes: Scope[],
): Promise<Compiled & { redeclared: string[] }> {
  const edits = new Edits(source.text);
  for (const scope of scopes) {
    reveal(scope, edits);
    markLines(scope, edits);
  }
  const redeclared = resolveRedeclarations(scopes, edits);
  const waits = topLevelAwaits(source.tree);
  const awaits = waits.length > 0;
  const isModule = source.tree.body.some(({ type }) => /^(Import|Export)/.test(type));
  // As on the online judge, only a JavaScript script is sloppy.
  const strict = isModule || source.language === 'typescript';
  // Two functions, so that the file may declare a `module` or an `exports` of its own.
  const banner = `(function (${MODULE_SCOPE}) { ${strict ? '"use strict"; ' : ''}return ${awaits ? 'async ' : ''}function () {`;
  const footer = '\n}; })';
  if (!strict && !descendants(source.tree).some(needsCompiler)) {
    return { code: banner + edits.apply() + footer, awaits, redeclared };
  }
  for (const each of waits) disguiseAwait(each, source, edits);
  return { ...(await transpile(source, edits.apply(), { banner, footer })), awaits, redeclared };
}

function needsCompiler(node: t.Node): boolean {
  if (node.type === 'VariableDeclaration') return node.kind.endsWith('using');
  if (node.type === 'MetaProperty') return node.meta.name === 'import';
  return /^(Import|JSX|Decorator|ClassAccessor)/.test(node.type);
}

/** Hands the host a way to read each name. It goes first, in case the scope returns early. */
function reveal({ block, declarations }: Scope, edits: Edits): void {
  if (declarations.length === 0) return;
  const readers = declarations.map(({ name }) => `"${name}": () => ${name}`);
  const directives = 'directives' in block ? block.directives : [];
  const start = directives.at(-1)?.end ?? (block.type === 'Program' ? 0 : block.start! + 1);
  edits.insert(start, `;${DECLARE}({ ${readers.join(', ')} });`);
}

/** Tells the host which statement is running, so that one that fails can be named however it ends. */
function markLines({ block }: Scope, edits: Edits): void {
  for (const { start, loc } of block.body.filter(runs)) {
    edits.insert(start!, `;${REACH_LINE}(${loc!.start.line});`);
  }
}
