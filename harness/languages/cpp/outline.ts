import path from 'node:path';
import type { Declaration, Outline, Parameter } from '../front-end/outline';
import { foldersAbove, isFile } from '../front-end/reading';
import { type Facts, Grammar, parse, type Syntax } from '../front-end/syntax';
import type { Job, Source } from '../language';
import { activeText } from './conditionals';
import { EXTENSIONS } from './sources';

const GRAMMAR = new Grammar({
  names: 'identifier type_identifier field_identifier namespace_identifier',
  members: 'field_expression.field qualified_identifier.name',
  self: 'this',
  callees: 'call_expression.function new_expression.type',
  generics: 'template_function template_method template_type',
  bindings: `declaration.declarator field_declaration.declarator function_definition.declarator
    parameter_declaration.declarator optional_parameter_declaration.declarator for_range_loop.declarator`,
  targets: 'assignment_expression.left expression_statement.',
  patterns: `init_declarator.declarator pointer_declarator.declarator array_declarator.declarator
    function_declarator.declarator reference_declarator. structured_binding_declarator.`,
  scopes: 'compound_statement lambda_expression for_range_loop for_statement function_definition',
  walked: 'for_range_loop.right subscript_expression.argument',
  ignored: '',
});

const WRAPPER = /^(ERROR|linkage_specification|declaration_list|preproc_(if|el).*)$/;
const CLASS = /^(class|struct|union|enum)_specifier$/;

/** How far above a file the root of its project, with the folders of its headers, may be. */
const FOLDERS_UP = 4;

interface Context {
  owner: string[];
  parent?: Declaration;
  hidden?: boolean;
}

export async function outline(source: Source, job?: Job): Promise<Outline> {
  const root = await parse('cpp', source.file, job ? await activeText(source, job) : source.text);
  const declarations: Declaration[] = [];
  const imports: Outline['imports'] = {};

  function readAll(nodes: Syntax[], context: Context): void {
    let { hidden } = context;
    for (const node of nodes) {
      if (node.type === 'access_specifier') hidden = node.text !== 'public';
      else read(node, { ...context, hidden }, node);
    }
  }

  /** `whole` has a template's head in it. */
  function read(node: Syntax, context: Context, whole: Syntax): void {
    const add = (facts: Facts, members?: Syntax[]): Declaration =>
      declarations[
        declarations.push(GRAMMAR.declare(whole, { ...context, ...facts }, members)) - 1
      ];
    const name = node.get('name')?.text ?? '';
    const type = CLASS.test(node.type) ? node : node.get('type');
    const members = type && CLASS.test(type.type) ? type.get('body') : undefined;
    const declarators = node.all('declarator');
    if (WRAPPER.test(node.type)) return readAll(node.children, context);
    if (node.type === 'template_declaration') return read(node.children.at(-1)!, context, whole);
    if (node.type === 'namespace_definition') {
      const owner = [...context.owner, ...(name.match(/[^\s:]+/g) ?? [])];
      return readAll(node.get('body')?.children ?? [], { owner });
    }
    if (node.type === 'preproc_include') {
      const { text, end } = node.get('path')!;
      const [module, isLocal] = [text.slice(1, -1), text.startsWith('"')];
      imports[module] = filesIncluded(module, isLocal, source.file);
      add({
        kind: 'import',
        name: isLocal ? '*' : '',
        owner: [],
        module,
        end,
        last: root.source.lineAt(end - 1),
        references: [],
      });
    } else if (/^preproc_(function_)?def$/.test(node.type)) {
      const words = node.get('value')?.text.match(/[\p{L}_][\p{L}\d_]*/gu) ?? [];
      add({
        kind: 'variable',
        name,
        bodiless: true,
        last: root.source.lineAt(node.start),
        references: words.map((each) => ({ name: each })),
      });
    } else if (node.type === 'alias_declaration') add({ kind: 'class', name, type: type!.text });
    else if (members) {
      // `typedef struct {…} Node;` has its name at the end, and the members of a bare union are its owner's.
      const alias = node.type === 'type_definition' ? nameIn(declarators[0]).text : '';
      const own = type!.get('name')?.text ?? alias;
      if (!own && type!.type === 'union_specifier') return readAll(members.children, context);
      const bases = type!
        .ofType(/^base_class_clause$/)[0]
        ?.ofType(/type|qualified/)
        .map(({ text }) => dotted(text).join('.'));
      const parent = add({ kind: 'class', name: own, bases }, [members]);
      const inside = {
        owner: [...context.owner, own],
        parent,
        hidden: type!.type === 'class_specifier',
      };
      readAll(members.children, inside);
    } else if (node.type === 'enumerator') add({ kind: 'variable', name });
    for (const each of declarators) {
      const facts = factsOf(each, node, members ? (type!.get('name')?.text ?? '') : type?.text);
      const path = dotted(nameIn(each).text);
      const isOperator = /\boperator\b/.test(path.join());
      const [own, ...outer] = isOperator
        ? [nameIn(each).text.replace(/.*::/, '')]
        : path.toReversed();
      if (facts.kind === 'class' && (facts.type === own || !facts.type)) continue;
      const implicit = isOperator || (facts.kind === 'function' && !type);
      add(
        { ...facts, name: own, owner: [...context.owner, ...outer.reverse()], implicit },
        members && [members],
      );
    }
  }

  readAll(root.children, { owner: [] });
  return { source, declarations, imports };
}

function dotted(name: string): string[] {
  return name
    .replace(/<.*>/s, '')
    .split('::')
    .map((each) => each.trim())
    .filter(Boolean);
}

/** A declarator, then those inside it: `*f(int)`, `f(int)`, `f`. */
function layersOf(declarator: Syntax): Syntax[] {
  const layers = [declarator];
  for (const each of layers) {
    const inner =
      each.type.endsWith('_declarator') &&
      (each.get('declarator') ?? each.ofType(/declarator|identifier/)[0]);
    if (inner) layers.push(inner);
  }
  return layers;
}

function nameIn(declarator: Syntax): Syntax {
  return layersOf(declarator).at(-1)!;
}

function typeOf(base: string | undefined, declarator: Syntax | undefined): string {
  const marks = (declarator ? layersOf(declarator) : []).map(({ type }) =>
    type.includes('pointer')
      ? '*'
      : type.includes('array')
        ? '[]'
        : type.includes('reference')
          ? '&'
          : '',
  );
  return (base ?? '') + marks.join('');
}

function factsOf(declarator: Syntax, node: Syntax, base: string | undefined): Omit<Facts, 'name'> {
  const type = typeOf(base, declarator);
  if (node.type === 'type_definition') return { kind: 'class', type: base && type };
  const value = declarator.get('value');
  const signature =
    value?.type === 'lambda_expression'
      ? value.get('declarator')
      : layersOf(declarator).findLast((each) => each.type === 'function_declarator');
  if (!signature)
    return {
      kind: 'variable',
      type,
      bodiless: /^extern\b/.test(node.text),
      runs: node.type === 'declaration',
    };
  const parameters = (signature.get('parameters')?.children ?? [])
    .filter(({ text }) => text !== 'void')
    .map((each): Parameter => {
      const own = each.get('declarator');
      const qualifiers = each
        .ofType(/^type_qualifier$/)
        .map(({ text }) => `${text} `)
        .join('');
      return {
        name: own ? nameIn(own).text : '',
        type: qualifiers + typeOf(each.get('type')?.text, own),
        optional: each.type.startsWith('optional'),
      };
    });
  const returned = signature.ofType(/^trailing_return_type$/)[0]?.children[0].text ?? type;
  return {
    kind: 'function',
    parameters,
    type: returned,
    returnsValue: returned !== 'void',
    bodiless: !value && node.type !== 'function_definition',
  };
}

/** A header is beside its file, or in a folder above it or that one's `include`. */
function filesIncluded(module: string, isLocal: boolean, file: string): string[] {
  const folders = foldersAbove(file)
    .slice(0, FOLDERS_UP)
    .flatMap((each) => [...(isLocal ? [each] : []), path.join(each, 'include')]);
  const header = folders.map((each) => path.resolve(each, module)).find(isFile);
  // What a header only declares is defined in the file of the same name.
  const stems = header ? [header, header.replace(/(?<=[\\/])include(?=[\\/])/, 'src')] : [];
  const bodies = stems.flatMap((stem) => EXTENSIONS.map((each) => stem.replace(/\.h\w*$/, each)));
  const body = bodies.includes(file) ? [] : bodies.filter(isFile).slice(0, 1);
  return header ? [header, ...body] : [];
}
