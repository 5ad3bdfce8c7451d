import type * as sucrase from 'sucrase';
import { Edits } from './edits';
import type { Scope } from './outline';
import { DECLARE, IMPORT_META } from './code';
import { resolveRedeclarations } from './redeclarations';
import { type Parsed, syntaxError } from './parse';
import { descendants } from './syntax';

export interface Compiled {
  code: string;
  redeclared: string[];
}

/** Turns a source into CommonJS that reveals its unexported names. Types are dropped, not checked. */
export function compile(source: Parsed, scopes: Scope[]): Compiled {
  const edits = new Edits(source.text);
  for (const scope of scopes) {
    flattenNamespace(scope, edits);
    reveal(scope, edits);
  }
  const redeclared = resolveRedeclarations(scopes, edits);
  const nodes = descendants(source.tree);
  for (const node of nodes) {
    if (node.type === 'MetaProperty' && node.meta.name === 'import') {
      edits.replace(node.start!, node.end!, IMPORT_META);
    }
  }
  const isModule = source.tree.body.some(({ type }) => /^(Import|Export)/.test(type));
  const plain =
    !isModule && source.language === 'javascript' && !nodes.some(({ type }) => type === 'Import');
  if (plain) return { code: edits.apply(), redeclared };
  const code = toCommonJs(edits.apply(), source);
  // A script runs in sloppy mode, as on the online judge, unless it says otherwise itself.
  return { code: isModule ? code : code.replace(/^"use strict";/, strictness(source)), redeclared };
}

function strictness({ tree }: Parsed): string {
  return tree.directives.some(({ value }) => value.value === 'use strict') ? '"use strict";' : '';
}

/** Hands the runner a way to read each name. It goes first, in case the scope returns early. */
function reveal({ block, declarations }: Scope, edits: Edits): void {
  if (declarations.length === 0) return;
  const readers = declarations.map(({ name }) => `"${name}": () => ${name}`);
  const directives = 'directives' in block ? block.directives : [];
  const start = directives.at(-1)?.end ?? (block.type === 'Program' ? 0 : block.start! + 1);
  edits.insert(start, `;${DECLARE}({ ${readers.join(', ')} });`);
}

/** The compiler would drop a namespace whole, so it becomes a block that fills in an object. */
function flattenNamespace({ block, namespace, declarations }: Scope, edits: Edits): void {
  if (!namespace) return;
  const { name, outer } = namespace;
  edits.replace(outer.start!, block.start!, `var ${name} = ${name} ?? {};`);
  for (const each of block.body) {
    if (each.type === 'ExportNamedDeclaration' && each.declaration) {
      edits.replace(each.start!, each.declaration.start!, '');
    }
  }
  const exported = declarations.filter((each) => each.outer !== each.statement);
  edits.insert(
    block.end! - 1,
    exported.map((each) => `;${name}.${each.name} = ${each.name};`).join(''),
  );
}

function toCommonJs(text: string, { file, language }: Parsed): string {
  // Loaded here because it is slow to load, and a plain script does without it.
  const { transform } = require('sucrase') as typeof sucrase;
  try {
    const transforms: sucrase.Transform[] = language === 'typescript' ? ['typescript'] : [];
    return transform(text, { transforms: [...transforms, 'imports'], disableESTransforms: true })
      .code;
  } catch (error) {
    throw syntaxError(file, error);
  }
}
