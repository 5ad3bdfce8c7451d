import type * as t from '@babel/types';
import { createRequire, isBuiltin } from 'node:module';
import path from 'node:path';
import { PACKAGE_NAME } from '../../home';
import { isFile } from '../front-end/files';
import type { Import, Target } from './code';
import { EXTENSIONS } from './extensions';
import type { Parsed } from './parse';
import { descendants, requiredBy } from './syntax';

/** Packages that the online judge has installed, so that an attempt need not. */
const JUDGES_PACKAGES = /^lodash(\/|$)|^@datastructures-js\//;

/** Finds what each of a file's imports refers to. */
export function resolveImports({ file, tree }: Parsed): Record<string, Import> {
  const imports: Record<string, Import> = Object.create(null);
  for (const node of descendants(tree)) {
    const specifier = specifierIn(node);
    if (specifier === undefined) continue;
    const line = 'source' in node ? node.loc!.start.line : undefined;
    imports[specifier] ??= { ...(locate(specifier, file) ?? { type: 'missing' }), line };
  }
  return imports;
}

function specifierIn(node: t.Node): string | undefined {
  if (node.type === 'TSExternalModuleReference') return node.expression.value;
  return 'source' in node && node.source?.type === 'StringLiteral'
    ? node.source.value
    : requiredBy(node);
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
  return [target, ...guesses].find(isFile);
}

function findPackage(specifier: string, from: string): string | undefined {
  try {
    return createRequire(from).resolve(specifier);
  } catch {
    return undefined;
  }
}
