import type * as t from '@babel/types';
import fs from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import path from 'node:path';
import { PACKAGE_NAME } from '../../home';
import { NODE_CLASS_NAMES } from '../entries';
import type { Import, Target } from './code';
import { EXTENSIONS } from './extensions';
import type { Parsed } from './parse';
import { partition } from './partition';
import { descendants, nameOf, requiredBy } from './syntax';

/** Packages that the online judge has installed, so that an attempt need not. */
const JUDGES_PACKAGES = /^lodash(\/|$)|^@datastructures-js\//;

/** Finds what each of a file's imports refers to. */
export function resolveImports(source: Parsed): Record<string, Import> {
  const { file, tree } = source;
  const statements = tree.body.filter((each) => each.type === 'ImportDeclaration');
  const resolved = [...importedNames(tree)].map(([specifier, names]): [string, Import] => {
    const target = locate(specifier, file) ?? standIn(names, source);
    const line = statements.find((each) => each.source.value === specifier)?.loc!.start.line;
    return [specifier, { ...target, line }];
  });
  return Object.fromEntries(resolved);
}

/** Ours will do for a missing file if the solution takes only the node class from it. */
function standIn(names: string[], source: Parsed): Target {
  const others = names.filter((name) => !NODE_CLASS_NAMES.includes(name));
  if (others.length === names.length || others.includes('*')) return { type: 'missing' };
  const { solution } = partition(source);
  const needed = others.some((name) =>
    solution.some(({ uses, declares }) => uses.has(name) && !declares.includes(name)),
  );
  return { type: needed ? 'missing' : 'node-class' };
}

/** For each specifier, the values that the file takes from it. `*` stands for anything at all. */
function importedNames(tree: t.Program): Map<string, string[]> {
  const names = new Map<string, string[]>();
  const named = new Set<t.Node>();
  const add = (specifier: string, taken: string[]): void => {
    names.set(specifier, [...(names.get(specifier) ?? []), ...taken]);
  };
  for (const node of descendants(tree)) {
    if (node.type === 'ImportDeclaration') {
      add(node.source.value, node.importKind === 'type' ? [] : node.specifiers.flatMap(takenBy));
    } else if (node.type === 'ExportAllDeclaration' || node.type === 'ExportNamedDeclaration') {
      if (node.source) add(node.source.value, ['*']);
    } else if (node.type === 'TSImportEqualsDeclaration') {
      const from = node.moduleReference;
      if (from.type === 'TSExternalModuleReference') add(from.expression.value, [node.id.name]);
    } else if (node.type === 'VariableDeclarator' && node.init) {
      const call = node.init.type === 'MemberExpression' ? node.init.object : node.init;
      const specifier = requiredBy(call);
      if (specifier) add(specifier, namesIn(node.id));
      named.add(call);
    } else if (requiredBy(node) && !named.has(node)) {
      add(requiredBy(node)!, ['*']);
    }
  }
  return names;
}

function takenBy(specifier: t.ImportDeclaration['specifiers'][number]): string[] {
  if (specifier.type !== 'ImportSpecifier') return [specifier.local.name];
  return specifier.importKind === 'type' ? [] : [nameOf(specifier.imported)!];
}

function namesIn(pattern: t.Node): string[] {
  if (pattern.type !== 'ObjectPattern') return [nameOf(pattern) ?? '*'];
  return pattern.properties.map((each) => ('key' in each && nameOf(each.key)) || '*');
}

function locate(specifier: string, importer: string): Target | undefined {
  if (specifier === PACKAGE_NAME) return { type: 'harness' };
  if (isBuiltin(specifier)) return { type: 'package', id: specifier };
  if (specifier.startsWith('.') || path.isAbsolute(specifier)) {
    const file = findFile(path.resolve(path.dirname(importer), specifier));
    if (file === undefined) return undefined;
    return file.endsWith('.json') ? { type: 'package', id: file } : { type: 'module', file };
  }
  const fallback = JUDGES_PACKAGES.test(specifier) ? __filename : importer;
  const id = findPackage(specifier, importer) ?? findPackage(specifier, fallback);
  return id === undefined ? undefined : { type: 'package', id };
}

/** As TypeScript does: `./x` and `./x.js` may both mean `x.ts`, and a folder means its index. */
function findFile(target: string): string | undefined {
  const stems = [target, target.replace(/\.[cm]?js$/, ''), path.join(target, 'index')];
  const extensions = Object.values(EXTENSIONS).flat();
  const guesses = stems.flatMap((stem) => extensions.map((extension) => stem + extension));
  return [target, ...guesses].find((file) => fs.existsSync(file) && fs.statSync(file).isFile());
}

function findPackage(specifier: string, from: string): string | undefined {
  try {
    return createRequire(from).resolve(specifier);
  } catch {
    return undefined;
  }
}
