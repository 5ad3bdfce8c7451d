import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { literalsWith } from '../front-end/brackets';
import { foldersAbove, isFile, pathsIn } from '../front-end/files';
import { Collector, type Facts, Grammar } from '../front-end/grammar';
import type { Outline, Parameter, Reference } from '../front-end/outline';
import type { Syntax } from '../front-end/syntax';
import { parse } from '../front-end/tree-sitter';
import type { Source } from '../language';

export const LITERALS = literalsWith(/`[^`]*`/);

/** The one library that the online judge has besides the standard one. */
export const JUDGES_LIBRARY = /^github\.com\/emirpasic\/gods(\/v\d+)?/;

const GRAMMAR = new Grammar({
  names: 'identifier type_identifier field_identifier package_identifier',
  members: 'selector_expression.field qualified_type.name',
  self: '',
  callees: 'call_expression.function',
  generics: 'generic_type',
  bindings: `short_var_declaration.left range_clause.left var_spec.name const_spec.name type_spec.name
    type_alias.name parameter_declaration.name variadic_parameter_declaration.name field_declaration.name
    function_declaration.name method_declaration.name type_parameter_declaration.name`,
  targets: 'assignment_statement.left expression_statement.',
  patterns: 'expression_list.',
  scopes: 'block function_declaration method_declaration func_literal for_statement if_statement',
  walked: 'range_clause.right index_expression.operand',
  ignored: '',
});

const GROUP = /^(ERROR|(import|var|type)_declaration|(import|var)_spec_list)$/;

export async function outline(source: Source): Promise<Outline> {
  const root = await parse('go', source.file, source.text);
  const collector = new Collector(GRAMMAR);

  /** The text of an import, and of a declaration that is alone under its keyword, begins with that. */
  function read(node: Syntax, whole = node): void {
    if (GROUP.test(node.type)) {
      const isOne =
        node.type.startsWith('import') || (!node.is('ERROR') && node.children[0]?.end === node.end);
      for (const each of node.children) read(each, isOne ? whole : each);
    } else if (node.is('type_spec', 'type_alias')) readType(node, whole);
    else for (const facts of declaredBy(node)) collector.add(whole, facts);
  }

  function readType(node: Syntax, whole: Syntax): void {
    const name = node.get('name')?.text ?? '';
    const type = node.get('type');
    const fields = type?.is('struct_type') ? type.children[0].children : undefined;
    const bases = fields?.filter((each) => !each.get('name')).map((each) => each.get('type')!.text);
    const parent = collector.add(
      whole,
      { kind: 'class', name, bases, type: fields ? undefined : type?.text },
      fields,
    );
    for (const field of fields ?? []) {
      const facts = { owner: [name], parent, type: field.get('type')?.text, implicit: true };
      for (const each of namesIn(field))
        collector.add(field, { kind: 'variable', name: each, ...facts });
    }
  }

  for (const each of root.children) read(each);
  const { declarations } = collector;
  const modules = declarations.flatMap(({ module }) => module ?? []);
  return {
    source,
    declarations,
    imports: Object.fromEntries(modules.map((each) => [each, packageFiles(each, source.file)])),
    package: root.ofType('package_clause')[0]?.children[0]?.text,
  };
}

/** What is declared by anything but a type. A `package` line counts as an import of nothing. */
function declaredBy(node: Syntax): Facts[] {
  const name = node.get('name')?.text ?? '';
  switch (node.type) {
    case 'package_clause':
      return [{ kind: 'import', name: '', references: [] }];
    case 'import_spec': {
      const module = node.get('path')!.text.slice(1, -1);
      const line = node.source.lineAt(node.start);
      const given = name === '.' ? '*' : name || usualName(module);
      return [{ kind: 'import', name: given, module, line, last: line, references: [] }];
    }
    case 'function_declaration':
      return [
        name === 'init'
          ? { kind: 'statement', name: '', runs: true }
          : { name, ...signatureOf(node) },
      ];
    case 'method_declaration': {
      const owner = node
        .get('receiver')
        ?.descendants()
        .find((each) => each.is('type_identifier'));
      return [{ name, owner: owner ? [owner.text] : [], ...signatureOf(node) }];
    }
    case 'const_declaration':
      return node.children
        .flatMap((spec) => spec.all('name'))
        .map(({ text }) => ({ kind: 'variable', name: text }));
    case 'var_spec': {
      const [value] = node.get('value')?.children ?? [];
      const variable = {
        kind: 'variable',
        type: (node.get('type') ?? value)?.text,
        runs: !!value,
      } as const;
      const facts = value?.is('func_literal') ? signatureOf(value) : variable;
      return node.all('name').map(({ text }) => ({ name: text, ...facts }));
    }
    default:
      return [];
  }
}

/** A field or a parameter may have several names, or none. */
function namesIn(node: Syntax): string[] {
  return node.get('name') ? node.all('name').map(({ text }) => text) : [''];
}

function signatureOf(node: Syntax): Omit<Facts, 'name'> {
  const parameters = (node.get('parameters')?.children ?? []).flatMap((each): Parameter[] => {
    const optional = each.type.startsWith('variadic');
    return namesIn(each).map((name) => ({ name, type: each.get('type')?.text, optional }));
  });
  return {
    kind: 'function',
    parameters,
    returnsValue: !!node.get('result'),
    type: node.get('result')?.text,
  };
}

export function usualName(module: string): string {
  return path.posix.basename(module.replace(/\/v\d+$/, ''));
}

/** The files of a package share their declarations without importing one another. */
export function siblings(_: Reference, user: Outline): string[] {
  return user.package ? filesIn(path.dirname(user.source.file)) : [];
}

/** A package of the user's own module, or the judge's library where the user has downloaded it. */
function packageFiles(module: string, importer: string): string[] {
  const root = foldersAbove(importer).find((folder) => isFile(path.join(folder, 'go.mod')));
  const own =
    root && /^module\s+"?([^\s"]+)/m.exec(fs.readFileSync(path.join(root, 'go.mod'), 'utf8'))?.[1];
  if (own && `${module}/`.startsWith(`${own}/`))
    return filesIn(path.join(root, module.slice(own.length)));
  const [library] = JUDGES_LIBRARY.exec(module) ?? [];
  if (!library) return [];
  const { GOMODCACHE, GOPATH } = process.env;
  const downloads =
    GOMODCACHE ||
    path.join(GOPATH?.split(path.delimiter)[0] || path.join(os.homedir(), 'go'), 'pkg', 'mod');
  const versions = pathsIn(path.join(downloads, path.dirname(library))).filter((each) =>
    path.basename(each).startsWith(`${path.basename(library)}@`),
  );
  const folders = [...(root ? [path.join(root, 'vendor', library)] : []), ...versions.toReversed()];
  return (
    folders
      .map((each) => filesIn(path.join(each, module.slice(library.length))))
      .find((files) => files.length > 0) ?? []
  );
}

function filesIn(folder: string): string[] {
  return pathsIn(folder).filter((file) => /(?<!_test)\.go$/.test(file));
}
