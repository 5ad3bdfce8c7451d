import type * as t from '@babel/types';
import fs from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import path from 'node:path';
import { PACKAGE_NAME } from '../../home';
import { NODE_CLASS_NAMES } from '../entries';
import type { Import } from './code';
import { EXTENSIONS } from './extensions';
import type { Parsed } from './parse';
import { descendants, nameOf, requiredBy } from './syntax';

/** Packages that the online judge has installed, so that an attempt need not. */
const JUDGES_PACKAGES = /^lodash(\/|$)|^@datastructures-js\//;

/** Finds what each of a file's imports refers to. */
export function resolveImports({ file, tree }: Parsed): Record<string, Import> {
  const resolved = [...importedNames(tree)].map(([specifier, names]): [string, Import] => {
    const onlyNodeClass =
      names.length > 0 && names.every((name) => NODE_CLASS_NAMES.includes(name));
    return [
      specifier,
      locate(specifier, file) ?? { type: onlyNodeClass ? 'node-class' : 'missing' },
    ];
  });
  return Object.fromEntries(resolved);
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

function locate(specifier: string, importer: string): Import | undefined {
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
