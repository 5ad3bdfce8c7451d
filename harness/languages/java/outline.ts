import path from 'node:path';
import { literalsWith } from '../front-end/brackets';
import {
  type Declaration,
  lastName,
  type Outline,
  type Parameter,
  type Reference,
} from '../front-end/outline';
import { type Facts, Grammar, parse, type Syntax } from '../front-end/syntax';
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

export async function outline(source: Source): Promise<Outline> {
  const root = await parse('java', source.file, source.text);
  const declarations: Declaration[] = [];
  // Some sites put a class around what is handed in.
  const hasSolution = root.children.some((each) => each.get('name')?.text === 'Solution');
  const isBare = !hasSolution && root.ofType(/^method_declaration$/).length > 0;
  const imported = root.ofType(/^import_declaration$/).map((each) => importIn(each).name);
  const isImportedAnnotation = (node: Syntax): boolean =>
    node.type.endsWith('annotation') && imported.includes(node.get('name')!.text);

  function read(node: Syntax, parent?: Declaration): void {
    const owner = parent ? [...parent.owner, parent.name] : isBare ? ['Solution'] : [];
    const add = (facts: Facts, members: Syntax[] = []): Declaration => {
      // An annotation from a library says nothing to the online judge, and can go with its import.
      const marks = node.descendants((each) => members.includes(each)).filter(isImportedAnnotation);
      const self = GRAMMAR.declare(node, { owner, parent, ...facts }, [...members, ...marks]);
      const inside = { kind: 'variable', name: '', parent: self, bodiless: true } as const;
      declarations.push(self, ...marks.map((each) => GRAMMAR.declare(each, inside)));
      return self;
    };
    const name = node.get('name')?.text ?? '';
    const modifiers = node.ofType(/^modifiers$/)[0]?.text ?? '';
    const body = node.get('body');
    if (/^(ERROR|enum_body_declarations)$/.test(node.type))
      node.children.forEach((each) => read(each, parent));
    else if (/^(import|package)_declaration$/.test(node.type)) add(importIn(node));
    else if (
      /^(class|interface|enum|record|annotation_type)_declaration$/.test(node.type) &&
      body
    ) {
      const heads = node.ofType(/^(superclass|super_interfaces|extends_interfaces)$/);
      const types = heads.flatMap((each) =>
        each.children.flatMap((one) => (one.type === 'type_list' ? one.children : one)),
      );
      const fields = node.get('parameters')?.children ?? [];
      const self = add(
        { kind: 'class', name, bases: types.map(({ text }) => text.split('<')[0]) },
        [body, ...fields],
      );
      for (const each of [...fields, ...body.children]) read(each, self);
    } else if (/^(method|(compact_)?constructor)_declaration$/.test(node.type)) {
      const type = node.get('type')?.text;
      add({
        kind: 'function',
        name,
        parameters:
          node
            .get('parameters')
            ?.ofType(/^(formal|spread)_parameter$/)
            .map((each) => parameterOf(each)) ?? [],
        type,
        returnsValue: type !== undefined && type !== 'void',
        bodiless: !body,
        implicit: type === undefined || CALLED_UNSEEN.test(name) || modifiers.includes('@Override'),
      });
    } else if (/^(formal_parameter|enum_constant)$/.test(node.type)) {
      add({ kind: 'variable', name, type: node.get('type')?.text, implicit: true });
    } else if (/^(static_initializer|block)$/.test(node.type))
      add({ kind: 'statement', name: '', runs: true });
    else {
      for (const each of node.all('declarator')) {
        const runs = modifiers.includes('static') && !!each.get('value');
        add({ kind: 'variable', ...parameterOf(each, node), runs });
      }
    }
  }

  root.children.forEach((each) => read(each));
  const [heading] = root.ofType(/^package_declaration$/);
  return { source, declarations, imports: {}, package: heading?.children.at(-1)?.text };
}

/** A `package` line counts as an import of nothing: it too can be left out. */
function importIn(node: Syntax): Facts {
  if (node.type.startsWith('package'))
    return { kind: 'import', name: '', owner: [], references: [] };
  const module = node.text.replace(/^\w+\s+(static\s)?|[\s;]/g, '');
  const isWildcard = module.endsWith('*');
  const name = isWildcard && /\bstatic\s/.test(node.text) ? '' : lastName(module);
  // A static import needs its class.
  const classes = module.split('.').filter((part) => /^_?\p{Lu}/u.test(part));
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
export function lenders({ name, receiver }: Reference, user: Outline): string[] {
  if (!/^_?\p{Lu}/u.test(name)) return [];
  const folder = path.dirname(user.source.file);
  const root = path.join(folder, '../'.repeat(user.package?.split('.').length ?? 0));
  const imported = (ending: string): string[] =>
    [...user.declarations.flatMap(({ module }) => module ?? []), `${receiver}.${name}`]
      .map((module) => module.split('.'))
      .filter((parts) => parts.includes(ending))
      .flatMap((parts) => {
        const outer = parts.findIndex((part) => /^_?\p{Lu}/u.test(part));
        const file = outer < 0 ? parts.with(-1, name) : parts.slice(0, outer + 1);
        return [path.join(root, ...file), path.join(folder, file.at(-1)!)];
      });
  const stems = [...imported(name), path.join(folder, name), ...imported('*')];
  return [...new Set(stems)].map((stem) => `${stem}.java`);
}
