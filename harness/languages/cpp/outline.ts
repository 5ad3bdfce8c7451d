import path from 'node:path';
import { foldersAbove, isFile } from '../front-end/files';
import { Collector, type Facts, Grammar } from '../front-end/grammar';
import type { Declaration, Outline, Parameter } from '../front-end/outline';
import type { Syntax } from '../front-end/syntax';
import { parse } from '../front-end/tree-sitter';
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

/** What each kind of declarator adds to a type. */
const TYPE_MARKS = { pointer: '*', array: '[]', reference: '&' };

type Context = Pick<Declaration, 'owner' | 'parent' | 'hidden'>;

export async function outline(source: Source, job?: Job): Promise<Outline> {
  const root = await parse('cpp', source.file, job ? await activeText(source, job) : source.text);
  const collector = new Collector(GRAMMAR);
  const imports: Outline['imports'] = {};

  function readAll(nodes: Syntax[], context: Context): void {
    let { hidden } = context;
    for (const [at, node] of nodes.entries()) {
      if (node.is('access_specifier')) hidden = node.text !== 'public';
      else if (node.is('compound_statement') && nodes[at - 1]?.is('expression_statement'))
        readTestCase(nodes[at - 1], node);
      else read(node, { ...context, hidden }, node);
    }
  }

  /** `whole` has a template's head in it. */
  function read(node: Syntax, context: Context, whole: Syntax): void {
    const name = node.get('name')?.text ?? '';
    if (WRAPPER.test(node.type)) readAll(node.children, context);
    else if (node.is('template_declaration')) read(node.children.at(-1)!, context, whole);
    else if (node.is('namespace_definition'))
      readAll(node.get('body')?.children ?? [], { owner: [...context.owner, ...dotted(name)] });
    else if (node.is('preproc_include')) readInclude(node, context);
    else if (node.is('preproc_def', 'preproc_function_def'))
      collector.add(whole, { ...context, ...macroIn(node) });
    else if (node.is('alias_declaration'))
      collector.add(whole, { ...context, kind: 'class', name, type: node.get('type')!.text });
    else if (node.is('enumerator')) collector.add(whole, { ...context, kind: 'variable', name });
    else readDeclaration(node, context, whole);
  }

  /** A macro that heads a block, as `TEST_CASE("…") {…}` does, is parsed as two statements. */
  function readTestCase({ start }: Syntax, body: Syntax): void {
    collector.add(body, { kind: 'statement', name: '', start, line: root.source.lineAt(start) });
  }

  function readInclude(node: Syntax, context: Context): void {
    const { text, end } = node.get('path')!;
    const [module, isLocal] = [text.slice(1, -1), text.startsWith('"')];
    imports[module] = filesIncluded(module, isLocal, source.file);
    const facts = { owner: [], module, end, last: root.source.lineAt(end - 1), references: [] };
    collector.add(node, { ...context, ...facts, kind: 'import', name: isLocal ? '*' : '' });
  }

  /** A type, which may be a class that is defined here, and then any number of declarators. */
  function readDeclaration(node: Syntax, context: Context, whole: Syntax): void {
    const type = CLASS.test(node.type) ? node : node.get('type');
    const body = type && CLASS.test(type.type) ? type.get('body') : undefined;
    const declarators = node.all('declarator');
    if (type && body) {
      // `typedef struct {…} Node;` has its name at the end.
      const name =
        type.get('name')?.text ?? (node.is('type_definition') ? nameIn(declarators[0]).text : '');
      // The members of a union without a name are its owner's.
      if (!name && type.is('union_specifier')) return readAll(body.children, context);
      const parent = collector.add(
        whole,
        { ...context, kind: 'class', name, bases: basesOf(type) },
        [body],
      );
      readAll(body.children, {
        owner: [...context.owner, name],
        parent,
        hidden: type.is('class_specifier'),
      });
    }
    for (const each of declarators) {
      const facts = factsOf(each, node, body ? (type!.get('name')?.text ?? '') : type?.text);
      const { text } = nameIn(each);
      const isOperator = /\boperator\b/.test(text);
      const outer = isOperator ? [text.replace(/.*::/, '')] : dotted(text);
      const name = outer.pop()!;
      if (facts.kind === 'class' && (facts.type === name || !facts.type)) continue;
      const implicit = isOperator || (facts.kind === 'function' && !type);
      const owner = [...context.owner, ...outer];
      collector.add(whole, { ...context, ...facts, name, owner, implicit }, body && [body]);
    }
  }

  readAll(root.children, { owner: [] });
  return { source, declarations: collector.declarations, imports };
}

/** A macro refers to every word of its text. */
function macroIn(node: Syntax): Facts {
  const words = node.get('value')?.text.match(/[\p{L}_][\p{L}\d_]*/gu) ?? [];
  return {
    kind: 'variable',
    name: node.get('name')?.text ?? '',
    bodiless: true,
    last: node.source.lineAt(node.start),
    references: words.map((name) => ({ name })),
  };
}

function basesOf(type: Syntax): string[] | undefined {
  const bases = type.ofType('base_class_clause')[0]?.children;
  return bases
    ?.filter((each) => /type|qualified/.test(each.type))
    .map(({ text }) => dotted(text).join('.'));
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
      (each.get('declarator') ??
        each.children.find(({ type }) => /declarator|identifier/.test(type)));
    if (inner) layers.push(inner);
  }
  return layers;
}

function nameIn(declarator: Syntax): Syntax {
  return layersOf(declarator).at(-1)!;
}

function typeOf(base: string | undefined, declarator: Syntax | undefined): string {
  const marks = (declarator ? layersOf(declarator) : []).map(
    ({ type }) => Object.entries(TYPE_MARKS).find(([kind]) => type.includes(kind))?.[1] ?? '',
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
    .map(parameterOf);
  const returned = signature.ofType('trailing_return_type')[0]?.children[0].text ?? type;
  return {
    kind: 'function',
    parameters,
    type: returned,
    returnsValue: returned !== 'void',
    bodiless: !value && node.type !== 'function_definition',
  };
}

function parameterOf(node: Syntax): Parameter {
  const declarator = node.get('declarator');
  const qualifiers = node.ofType('type_qualifier').map(({ text }) => text);
  return {
    name: declarator ? nameIn(declarator).text : '',
    type: [...qualifiers, typeOf(node.get('type')?.text, declarator)].join(' '),
    optional: node.type.startsWith('optional'),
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
