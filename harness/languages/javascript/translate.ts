import type * as t from '@babel/types';
import type * as esbuild from 'esbuild';
import { InputError } from '../../../cases/input-error';
import type { Source } from '../language';
import { Edits } from '../front-end/edits';
import { unexported } from './scopes';
import { parseSource } from './parse';
import { descendants, isClass, nameOf, namesBoundBy } from './syntax';

const ONLY_A_TYPE = /^TS(Interface|TypeAlias|Declare|IndexSignature)/;
const PART_OF_A_TYPE = /^TSType(Annotation|Parameter)/;
const MAKES_CODE = /^TS(Enum|Module|ImportEquals)Declaration|^TSExportAssignment/;
const MODIFIER = /\b(public|private|protected|readonly|override|abstract)\s+/g;

/** The same code as JavaScript. A compiler would lose its comments and its layout. */
export function dropTypes(source: Source): string {
  const { file, text } = source;
  try {
    const edits = new Edits(text);
    const nodes = descendants(parseSource(source).tree, (node) => !erase(node, text, edits));
    dropTypeImports(nodes, text, edits);
    const script = edits.apply();
    parseSource({ file, text: script, language: 'javascript' });
    return script;
  } catch (error) {
    const cause = (error as Error).message.replace(/\.$/, '');
    throw new InputError(`Cannot turn ${file} into JavaScript: ${cause}. Drop --js.`);
  }
}

/** Takes TypeScript's own syntax out of one node. True if that has dealt with all inside it. */
function erase(node: t.Node, text: string, edits: Edits): boolean {
  const [start, end] = [node.start!, node.end!];
  const inner = unexported(node as t.Statement);
  if (isOnlyAType(inner) || isOnlyAType(node)) removeLines(node, text, edits);
  else if (PART_OF_A_TYPE.test(node.type)) edits.remove(start, end);
  else if (MAKES_CODE.test(inner.type)) {
    const { transformSync } = require('esbuild') as typeof esbuild;
    edits.remove(start, end);
    edits.insert(start, transformSync(text.slice(start, end), { loader: 'ts' }).code.trimEnd());
  } else {
    trim(node, text, edits);
    return false;
  }
  return true;
}

function isOnlyAType(node: t.Node): boolean {
  const { declare, abstract, importKind, exportKind } = node as unknown as Record<string, unknown>;
  if (node.type.endsWith('Specifier')) return false;
  const isAbstractMember = abstract && !isClass(node);
  return (
    ONLY_A_TYPE.test(node.type) ||
    !!declare ||
    !!isAbstractMember ||
    [importKind, exportKind].includes('type')
  );
}

function removeLines({ start, end }: t.Node, text: string, edits: Edits): void {
  const indent = /(?<=^|\n)[ \t]*$/.exec(text.slice(0, start!))?.[0];
  const rest = /^[ \t]*\r?\n/.exec(text.slice(end!))?.[0];
  if (indent === undefined || !rest) edits.remove(start!, end!);
  // The next line might otherwise continue the one before.
  else if (/^\s*[([`]/.test(text.slice(end!))) edits.replace(start!, end!, ';');
  else edits.remove(start! - indent.length, end! + rest.length);
}

/** Casts, modifiers and marks, around code that stays. */
function trim(node: t.Node, text: string, edits: Edits): void {
  const drop = (pattern: RegExp, from: number, to: number): void => {
    for (const { 0: found, index } of text.slice(from, to).matchAll(pattern)) {
      edits.remove(from + index, from + index + found.length);
    }
  };
  const [start, end] = [node.start!, node.end!];
  if (/^TS(As|Satisfies|NonNull)Expression/.test(node.type)) {
    drop(/\s*[^\s)][^]*/g, (node as t.TSAsExpression).expression.end!, end);
  } else if (node.type === 'TSTypeAssertion') {
    drop(/<[^]*>/g, start, node.expression.start!);
    if (node.expression.type === 'ObjectExpression') {
      edits.insert(start, '(');
      edits.insert(end, ')');
    }
  } else if (node.type === 'Identifier') {
    if (node.name === 'this')
      edits.remove(start, end + /^(\s*,\s*)?/.exec(text.slice(end))![0].length);
    drop(/[?!]/g, start, node.typeAnnotation?.start ?? end);
  } else if (isClass(node)) {
    drop(/^abstract\s+|\s+implements\s[^]*\S/g, start, node.body.start!);
  } else if (node.type === 'TSParameterProperty') drop(MODIFIER, start, node.parameter.start!);
  else if (node.type.startsWith('Class') && 'key' in node) {
    drop(MODIFIER, start, node.key.start!);
    drop(/^[?!]/g, node.key.end!, end);
    if (node.type === 'ClassMethod') assignParameters(node, edits);
  }
}

function assignParameters({ params, body }: t.ClassMethod, edits: Edits): void {
  const names = params.filter(({ type }) => type === 'TSParameterProperty').flatMap(namesBoundBy);
  const superCall = body.body.find((each) =>
    descendants(each).some(({ type }) => type === 'Super'),
  );
  const assignments = names.map((name) => ` this.${name} = ${name};`).join('');
  if (assignments)
    edits.insert(superCall?.end ?? body.start! + 1, `${superCall ? ';' : ''}${assignments} `);
}

/** An imported name that only the types used may not exist at all. */
function dropTypeImports(nodes: t.Node[], text: string, edits: Edits): void {
  const specifiers = nodes.filter((node) => node.type === 'ImportSpecifier');
  const inImports = new Set<t.Node>(specifiers.flatMap(({ local, imported }) => [local, imported]));
  const used = new Set(nodes.filter((node) => !inImports.has(node)).map(nameOf));
  for (const node of nodes) {
    if (node.type !== 'ImportDeclaration') continue;
    const unused = specifiers.filter(
      (each) => node.specifiers.includes(each) && !used.has(each.local.name),
    );
    if (unused.length > 0 && unused.length === node.specifiers.length)
      removeLines(node, text, edits);
    else
      for (const { start, end } of unused)
        edits.remove(start!, end! + /^(\s*,\s*)?/.exec(text.slice(end!))![0].length);
  }
}
