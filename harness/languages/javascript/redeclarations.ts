import type * as t from '@babel/types';
import type { Edits } from './edits';
import type { Declaration, Scope } from './outline';
import { isClass, isFunction } from './syntax';

/**
 * Lets the last declaration of a name win, as it would if each had been pasted over the one before.
 * Returns the functions and classes that were declared more than once.
 */
export function resolveRedeclarations(scopes: Scope[], edits: Edits): string[] {
  const replaced = scopes.flatMap((scope) => {
    for (const group of repeated(scope.declarations)) makeRedeclarable(group, edits);
    return retireImports(scope, edits);
  });
  const callable = scopes
    .flatMap(({ declarations }) => declarations)
    .filter(({ value }) => value && (isFunction(value) || isClass(value)));
  return [...new Set([...replaced, ...repeated(callable).map(([{ name }]) => name)])];
}

function repeated(declarations: Declaration[]): Declaration[][] {
  const groups = new Map<string, Declaration[]>();
  for (const each of declarations) groups.set(each.name, [...(groups.get(each.name) ?? []), each]);
  return [...groups.values()].filter((group) => group.length > 1);
}

function makeRedeclarable(all: Declaration[], edits: Edits): void {
  const group = all.filter(({ statement }) => statement.type !== 'ExpressionStatement');
  if (group.length < 2) return;
  // Among functions alone, the last is better left hoisted.
  if (group.every(({ statement }) => statement.type === 'FunctionDeclaration')) {
    return group.slice(0, -1).forEach(({ statement, outer }, index) => {
      edits.replace(outer.start!, statement.start!, '');
      edits.insert((statement as t.FunctionDeclaration).id!.end!, `$unused${index}`);
    });
  }
  for (const { name, statement, outer } of group) {
    const start = statement.start!;
    edits.replace(outer.start!, start, '');
    if (statement.type === 'VariableDeclaration') {
      edits.replace(start, start + statement.kind.length, 'var');
    } else {
      edits.insert(start, `var ${name} = `);
      edits.insert(statement.end!, ';');
    }
  }
}

/** Renames an import that the file then declares for itself, as when code is pasted under a stub. */
function retireImports({ block, declarations }: Scope, edits: Edits): string[] {
  const declared = new Set(declarations.map(({ name }) => name));
  return block.body
    .flatMap((statement) => (statement.type === 'ImportDeclaration' ? statement.specifiers : []))
    .filter(({ local }) => declared.has(local.name))
    .map((specifier) => {
      const { name, end } = specifier.local;
      edits.insert(end!, isShorthand(specifier) ? ` as ${name}$unused` : '$unused');
      return name;
    });
}

function isShorthand(specifier: t.ImportDeclaration['specifiers'][number]): boolean {
  return specifier.type === 'ImportSpecifier' && specifier.imported.start === specifier.local.start;
}
