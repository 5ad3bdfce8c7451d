import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { literalsWith } from '../front-end/brackets';
import type { Declaration, Outline, Parameter, Reference } from '../front-end/outline';
import { foldersAbove, isFile } from '../front-end/reading';
import { type Facts, Grammar, parse, type Syntax } from '../front-end/syntax';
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
  const declarations: Declaration[] = [];
  const imports: Outline['imports'] = {};

  /** The text of an import, and of a declaration that is alone under its keyword, begins with that. */
  function read(node: Syntax, whole = node): void {
    const add = (facts: Facts, members?: Syntax[]): Declaration =>
      declarations[declarations.push(GRAMMAR.declare(whole, facts, members)) - 1];
    const name = node.get('name')?.text ?? '';
    const type = node.get('type');
    if (GROUP.test(node.type)) {
      const isOne =
        node.type.startsWith('import') ||
        (node.type !== 'ERROR' && node.children[0]?.end === node.end);
      for (const each of node.children) read(each, isOne ? whole : each);
    } else if (node.type === 'package_clause') {
      add({ kind: 'import', name: '', references: [] });
    } else if (node.type === 'import_spec') {
      const module = node.get('path')!.text.slice(1, -1);
      const line = node.source.lineAt(node.start);
      imports[module] = packageFiles(module, source.file);
      add({
        kind: 'import',
        name: name.replace('.', '*') || usualName(module),
        module,
        line,
        last: line,
        references: [],
      });
    } else if (/^(function|method)_declaration$/.test(node.type)) {
      const owner = node
        .get('receiver')
        ?.descendants()
        .find((each) => each.type === 'type_identifier');
      const isInit = name === 'init' && !owner;
      add(
        isInit
          ? { kind: 'statement', name: '', runs: true }
          : { name, owner: owner ? [owner.text] : [], ...signatureOf(node) },
      );
    } else if (/^type_(spec|alias)$/.test(node.type)) {
      const fields = type?.type === 'struct_type' ? type.children[0].children : undefined;
      const bases = fields
        ?.filter((each) => !each.get('name'))
        .map((each) => each.get('type')!.text);
      const parent = add(
        { kind: 'class', name, bases, type: fields ? undefined : type?.text },
        fields,
      );
      for (const field of fields ?? []) {
        const facts = {
          kind: 'variable',
          owner: [name],
          parent,
          type: field.get('type')?.text,
          implicit: true,
        } as const;
        const names = field.get('name') ? field.all('name').map(({ text }) => text) : [''];
        for (const each of names)
          declarations.push(GRAMMAR.declare(field, { ...facts, owner: [name], name: each }));
      }
    } else {
      const specs =
        node.type === 'const_declaration' ? node.children : node.type === 'var_spec' ? [node] : [];
      const [value] = node.get('value')?.children ?? [];
      const facts =
        value?.type === 'func_literal'
          ? signatureOf(value)
          : { kind: 'variable' as const, type: (type ?? value)?.text, runs: !!value };
      for (const each of specs.flatMap((spec) => spec.all('name')))
        add({ name: each.text, ...facts });
    }
  }

  root.children.forEach((each) => read(each));
  return {
    source,
    declarations,
    imports,
    package: root.ofType(/^package_clause$/)[0]?.children[0]?.text,
  };
}

function signatureOf(node: Syntax): Omit<Facts, 'name'> {
  const parameters = (node.get('parameters')?.children ?? []).flatMap((each): Parameter[] => {
    const names = each.get('name') ? each.all('name').map(({ text }) => text) : [''];
    const optional = each.type.startsWith('variadic');
    return names.map((name) => ({ name, type: each.get('type')?.text, optional }));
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
export function lenders(_: Reference, user: Outline): string[] {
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

function pathsIn(folder: string): string[] {
  try {
    return fs
      .readdirSync(folder)
      .sort()
      .map((name) => path.join(folder, name));
  } catch {
    return [];
  }
}
