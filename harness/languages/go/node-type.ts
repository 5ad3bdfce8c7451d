import { blank } from '../compiled/outline';
import { NODE_CLASS_NAMES } from '../entries';
import type { Source } from '../language';
import { type Declaration, declarationsIn, maskGo } from './declarations';
import { importsIn } from './imports';

const NODE = `(?:${NODE_CLASS_NAMES.join('|')})\\b`;

/** Many problems have a `Node`, and a folder of solutions may declare any of them. */
export function isOtherProblemsNode({ names, code }: Declaration): boolean {
  return NODE_CLASS_NAMES.includes(names[0]) && !/neighbou?rs/i.test(code);
}

/** Declares the node types that the code uses and lacks, as the judge that it was written for does. */
export function missingNodeTypes(declarations: Declaration[]): string[] {
  const has = (name: string): boolean =>
    declarations.some(({ code }) => new RegExp(`\\.${name}\\b|\\b${name}:`).test(code));
  const label = has('Val') ? undefined : ['Label', 'label'].find(has);
  const neighbors = label === 'label' && !has('Neighbors') ? 'neighbors' : 'Neighbors';
  return NODE_CLASS_NAMES.filter(
    (name) =>
      declarations.some(({ free }) => free.includes(name)) &&
      !declarations.some(({ names }) => names.includes(name)),
  ).map((name) => `type ${name} struct { ${label ?? 'Val'} int; ${neighbors} []*${name} }`);
}

/** Makes `model.Node` plain `Node`, where `model` is not to be had. Gives the paths of such packages. */
export function withPlainNodes(source: Source, standard: string[]): [Source, string[]] {
  const foreign = declarationsIn(source)
    .flatMap(importsIn)
    .filter(({ name, path }) => !standard.includes(path) && /^[\p{L}\d_]+$/u.test(name));
  const replaced = new Set<string>();
  let { text } = source;
  for (const { name, path } of foreign) {
    const alias = `(?:type\\s+)?${NODE}[ \\t=]+${name}\\.${NODE}(?=\\s*$)`;
    const pattern = new RegExp(`^[ \\t]*${alias}|\\b${name}\\.(?=${NODE})`, 'gm');
    for (const { 0: found, index } of maskGo(text).matchAll(pattern)) {
      text = text.slice(0, index) + blank(found) + text.slice(index + found.length);
      replaced.add(path);
    }
  }
  return [{ ...source, text }, [...replaced]];
}
