import path from 'node:path';
import { literalsWith } from '../front-end/brackets';
import { Collector, type Facts, Grammar } from '../front-end/grammar';
import {
  type Declaration,
  lastName,
  type Outline,
  type Parameter,
  type Reference,
} from '../front-end/outline';
import type { Syntax } from '../front-end/syntax';
import { parse } from '../front-end/tree-sitter';
import type { Source } from '../language';

export const LITERALS = literalsWith(/"""(?:\\[^]|[^\\])*?"""/);

const GRAMMAR = new Grammar({
  names: 'identifier type_identifier',
  members: 'field_access.field method_invocation.name method_reference. scoped_type_identifier.',
  self: 'this super',
  callees: 'method_invocation.name object_creation_expression.type',
  generics: 'generic_type',
  bindings: `variable_declarator.name formal_parameter.name catch_formal_parameter.name inferred_parameters.
    lambda_expression.parameters enhanced_for_statement.name method_declaration.name class_declaration.name`,
  targets: 'assignment_expression.left expression_statement.',
  patterns: '',
  scopes:
    'block method_declaration constructor_declaration lambda_expression enhanced_for_statement',
  walked: 'enhanced_for_statement.value array_access.array',
  ignored: 'constructor_declaration.name',
});

/** The JDK calls these without the file naming them. */
const CALLED_UNSEEN = /^(equals|hashCode|toString|compareTo|clone)$/;

const CLASS = /^(class|interface|enum|record|annotation_type)_declaration$/;
const METHOD = /^(method|(compact_)?constructor)_declaration$/;
const CLASS_NAME = /^_?\p{Lu}/u;

export async function outline(source: Source): Promise<Outline> {
  const root = await parse('java', source.file, source.text);
  const collector = new Collector(GRAMMAR);
  // Some sites put a class around what is handed in.
  const hasSolution = root.children.some((each) => each.get('name')?.text === 'Solution');
  const outermost =
    !hasSolution && root.ofType('method_declaration').length > 0 ? ['Solution'] : [];
  const imported = root.ofType('import_declaration').map((each) => importIn(each).name);
  const isImportedAnnotation = (node: Syntax): boolean =>
    node.type.endsWith('annotation') && imported.includes(node.get('name')!.text);

  function read(node: Syntax, parent?: Declaration): void {
    if (node.is('ERROR', 'enum_body_declarations')) {
      for (const each of node.children) read(each, parent);
      return;
    }
    const owner = parent ? [...parent.owner, parent.name] : outermost;
    const body = CLASS.test(node.type) ? node.get('body') : undefined;
    const fields = (body && node.get('parameters')?.children) ?? [];
    const inner = body ? [...fields, body] : [];
    // An annotation from a library says nothing to the online judge, and can go with its import.
    const marks = node.descendants((each) => inner.includes(each)).filter(isImportedAnnotation);
    for (const facts of body ? [classIn(node)] : declaredBy(node)) {
      const self = collector.add(node, { owner, parent, ...facts }, [...inner, ...marks]);
      for (const each of marks)
        collector.add(each, { kind: 'variable', name: '', parent: self, bodiless: true });
      for (const each of [...fields, ...(body?.children ?? [])]) read(each, self);
    }
  }

  for (const each of root.children) read(each);
  const [heading] = root.ofType('package_declaration');
  const { declarations } = collector;
  return { source, declarations, imports: {}, package: heading?.children.at(-1)?.text };
}

function classIn(node: Syntax): Facts {
  const bases = node
    .ofType('superclass', 'super_interfaces', 'extends_interfaces')
    .flatMap(({ children }) => children)
    .flatMap((each) => (each.is('type_list') ? each.children : each));
  return {
    kind: 'class',
    name: node.get('name')?.text ?? '',
    bases: bases.map(({ text }) => text.split('<')[0]),
  };
}

/** What is declared by anything but a class. */
function declaredBy(node: Syntax): Facts[] {
  const name = node.get('name')?.text ?? '';
  const type = node.get('type')?.text;
  const modifiers = node.ofType('modifiers')[0]?.text ?? '';
  if (node.is('import_declaration', 'package_declaration')) return [importIn(node)];
  if (node.is('formal_parameter', 'enum_constant'))
    return [{ kind: 'variable', name, type, implicit: true }];
  if (node.is('static_initializer', 'block')) return [{ kind: 'statement', name: '', runs: true }];
  if (METHOD.test(node.type)) {
    const parameters = node.get('parameters')?.ofType('formal_parameter', 'spread_parameter') ?? [];
    const method: Facts = {
      kind: 'function',
      name,
      parameters: parameters.map((each) => parameterOf(each)),
      type,
      returnsValue: type !== undefined && type !== 'void',
      bodiless: !node.get('body'),
      implicit: type === undefined || CALLED_UNSEEN.test(name) || modifiers.includes('@Override'),
    };
    return [method];
  }
  return node.all('declarator').map((each) => ({
    kind: 'variable',
    ...parameterOf(each, node),
    runs: modifiers.includes('static') && !!each.get('value'),
  }));
}

/** A `package` line counts as an import of nothing: it too can be left out. */
function importIn(node: Syntax): Facts {
  if (node.type.startsWith('package'))
    return { kind: 'import', name: '', owner: [], references: [] };
  const module = node.text.replace(/^\w+\s+(static\s)?|[\s;]/g, '');
  const isWildcard = module.endsWith('*');
  const name = isWildcard && /\bstatic\s/.test(node.text) ? '' : lastName(module);
  // A static import needs its class.
  const classes = module.split('.').filter((part) => CLASS_NAME.test(part));
  const references = classes.map((each) => ({ name: each, receiver: '' }));
  return {
    kind: 'import',
    name,
    owner: [],
    module,
    references,
    implicit: isWildcard && classes.length > 0,
  };
}

function parameterOf(node: Syntax, typed = node): Parameter {
  const type = (typed.get('type')?.text ?? '[]') + (node.get('dimensions')?.text ?? '');
  return { name: node.get('name')?.text ?? '', type, optional: node.type === 'spread_parameter' };
}

/** Where javac would look for a class, and then beside the file, since packages are often flattened. */
export function siblings({ name, receiver }: Reference, user: Outline): string[] {
  if (!CLASS_NAME.test(name)) return [];
  const folder = path.dirname(user.source.file);
  const root = path.join(folder, '../'.repeat(user.package?.split('.').length ?? 0));
  const imported = (ending: string): string[] =>
    [...user.declarations.flatMap(({ module }) => module ?? []), `${receiver}.${name}`]
      .map((module) => module.split('.'))
      .filter((parts) => parts.includes(ending))
      .flatMap((parts) => {
        const outer = parts.findIndex((part) => CLASS_NAME.test(part));
        const file = outer < 0 ? parts.with(-1, name) : parts.slice(0, outer + 1);
        return [path.join(root, ...file), path.join(folder, file.at(-1)!)];
      });
  const stems = [...imported(name), path.join(folder, name), ...imported('*')];
  return [...new Set(stems)].map((stem) => `${stem}.java`);
}
