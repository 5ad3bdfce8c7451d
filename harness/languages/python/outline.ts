import path from 'node:path';
import { foldersAbove, isFile } from '../front-end/files';
import { Collector, type Facts, Grammar, typeFromUse } from '../front-end/grammar';
import type { Declaration, Outline, Parameter, Reference } from '../front-end/outline';
import type { Syntax } from '../front-end/syntax';
import { parse } from '../front-end/tree-sitter';
import type { Source } from '../language';

export const LITERALS = /#.*|("""|''')(?:\\[^]|[^\\])*?(?:\1|$)|(["'])(?:\\[^]|(?!\2)[^\\\n])*\2?/g;

const GRAMMAR = new Grammar({
  names: 'identifier',
  members: 'attribute.attribute',
  self: 'self cls super()',
  callees: 'call.function',
  generics: '',
  bindings: `assignment.left for_statement.left for_in_clause.left named_expression.name as_pattern_target.
    parameters. lambda_parameters. function_definition.name class_definition.name`,
  targets: 'assignment.left augmented_assignment.left expression_statement.',
  patterns: `pattern_list. tuple_pattern. list_pattern. list_splat_pattern. dictionary_splat_pattern.
    typed_parameter. default_parameter.name typed_default_parameter.name`,
  scopes:
    'function_definition lambda list_comprehension set_comprehension dictionary_comprehension generator_expression',
  walked: 'for_statement.right for_in_clause.right subscript.value',
  // Annotations are never evaluated.
  ignored: 'type keyword_argument.name',
});

/** A repository's own packages are imported from its root, which is taken to be this near. */
const FOLDERS_UP = 4;

const IS_MAIN = /^\(?\s*(__name__\s*==\s*["']__main__["']|["']__main__["']\s*==\s*__name__)\s*\)?$/;

const SPECIAL_NAME = /^__.*__$/;

const STATEMENT: Facts = { kind: 'statement', name: '', runs: true };

type Context = Pick<Declaration, 'owner' | 'parent'>;

export async function outline(source: Source): Promise<Outline> {
  const root = await parse('python', source.file, source.text);
  const collector = new Collector(GRAMMAR);

  /** `whole` has any decorators in it. */
  function read(whole: Syntax, context: Context): void {
    const { owner } = context;
    const add = (facts: Facts, members?: Syntax[]): Declaration =>
      collector.add(whole, { ...context, ...facts }, members);
    const node =
      whole.get('definition') ?? (whole.is('expression_statement') ? whole.children[0] : whole);
    const name = node.get('name')?.text ?? '';
    if (node.is('ERROR')) for (const each of node.children) read(each, context);
    else if (node.is('import_statement', 'import_from_statement'))
      for (const each of importsIn(node)) add(each);
    else if (node.is('function_definition'))
      for (const each of definedBy(node, whole, owner)) add(each);
    else if (node.is('assignment')) for (const each of assignedBy(node, owner)) add(each);
    else if (node.is('class_definition')) {
      const members = node.get('body')?.children ?? [];
      const bases = node.get('superclasses')?.children.map(({ text }) => text);
      const parent = add({ kind: 'class', name, bases, runs: true }, members);
      for (const each of members) read(each, { owner: [...owner, name], parent });
    } else if (IS_MAIN.test(node.get('condition')?.text ?? '') && !node.get('alternative')) {
      add({ ...STATEMENT, runs: false });
    } else {
      const blocks = node
        .descendants((each) => each.is('block'))
        .filter((each) => each.is('block'));
      const inner = blocks.flatMap(({ children }) => children);
      const parent = add(STATEMENT, inner);
      for (const each of inner) read(each, { owner, parent });
    }
  }

  for (const each of root.children) read(each, { owner: [] });
  return { source, declarations: collector.declarations, imports: modulesIn(root) };
}

/** A property counts as a variable, and `__init__` also declares the fields that it sets. */
function definedBy(node: Syntax, whole: Syntax, owner: string[]): Facts[] {
  const name = node.get('name')?.text ?? '';
  const decorators = whole
    .ofType('decorator')
    .map(({ text }) => text)
    .join();
  const isMethod = owner.length > 0 && !decorators.includes('staticmethod');
  const shared = {
    implicit: SPECIAL_NAME.test(name),
    bodiless: /overload|abstractmethod/.test(decorators),
    runs: decorators !== '',
  };
  if (/property|\.setter/.test(decorators)) return [{ ...shared, kind: 'variable', name }];
  const fields = name === '__init__' ? fieldsSetIn(node) : [];
  return [
    { ...shared, ...functionOf(node, isMethod), name },
    ...fields.map((each): Facts => ({ ...shared, ...each, kind: 'variable', references: [] })),
  ];
}

/** `Solution.name = …` declares a member. An assignment that binds no name is a statement. */
function assignedBy(node: Syntax, owner: string[]): Facts[] {
  const [target, value] = [node.get('left')!, node.get('right')];
  const variable = {
    kind: 'variable',
    type: (node.get('type') ?? value)?.text,
    runs: true,
  } as const;
  const facts = value?.is('lambda') ? functionOf(value, owner.length > 0) : variable;
  const [holder, member] = /^\p{Lu}\w*\.\w+$/u.test(target.text) ? target.text.split('.') : [];
  const names = member ? [member] : GRAMMAR.boundBy(target);
  if (names.length === 0) return [STATEMENT];
  return names.map((name) => ({
    ...facts,
    name,
    owner: member ? [holder] : owner,
    implicit: SPECIAL_NAME.test(name),
  }));
}

/** A method that was pasted without its class still has its `self`. */
function functionOf(node: Syntax, isMethod: boolean): Omit<Facts, 'name'> {
  const references = GRAMMAR.referencesIn(node);
  const all = (node.get('parameters')?.children ?? []).flatMap((each): Parameter[] => {
    const [name] = GRAMMAR.boundBy(each);
    const type = each.get('type')?.text ?? typeFromUse(name, references);
    return name
      ? [{ name, type, optional: /default/.test(each.type) || each.text.startsWith('*') }]
      : [];
  });
  const takesSelf = (isMethod || all[0]?.name === 'self') && !all[0]?.optional;
  const own = node.descendants(({ type }) => /^(function|class)_definition$/.test(type));
  const returnsValue =
    node.type === 'lambda' ||
    own.some(({ type, children }) => type === 'return_statement' && children.length > 0);
  return { kind: 'function', parameters: all.slice(Number(takesSelf)), returnsValue };
}

function fieldsSetIn(constructor: Syntax): Pick<Declaration, 'name' | 'type'>[] {
  return constructor.descendants().flatMap((node) => {
    const targets =
      node.type === 'assignment' ? node.get('left')!.text.matchAll(/\bself\.(\w+)(?![\w.[])/g) : [];
    const values =
      node.get('right')?.type === 'expression_list'
        ? node.get('right')!.children
        : [node.get('right')];
    return [...targets].map(([, name], at) => ({
      name,
      type: (node.get('type') ?? values[at])?.text,
    }));
  });
}

function importsIn(node: Syntax): Facts[] {
  const from = node.get('module_name')?.text;
  return [...node.all('name'), ...node.ofType('wildcard_import')].map((each) => {
    const [original, alias] = [(each.get('name') ?? each).text, each.get('alias')?.text];
    const references: Reference[] = [{ name: original, receiver: '' }];
    const alone = `${from ? `from ${from} ` : ''}import ${original}${alias ? ` as ${alias}` : ''}`;
    return {
      kind: 'import',
      name: alias ?? original.split('.')[0],
      module: from ?? original,
      type: from && alias && original,
      alone,
      references,
      runs: true,
    };
  });
}

/** The user's own files that some code imports, by the dotted name that it has for each. */
function modulesIn(root: Syntax): Outline['imports'] {
  const { file } = root.source;
  const names = root.descendants().flatMap((node) => {
    const from = node.get('module_name')?.text;
    const taken = node.type.startsWith('import_')
      ? node.all('name').map((each) => (each.get('name') ?? each).text)
      : [];
    // What is taken from a package may be a module of it.
    return from ? [from, ...taken.map((name) => from.replace(/\w$/, '$&.') + name)] : taken;
  });
  return Object.fromEntries(
    names.map((name) => [name, locate(name, file).filter((each) => each !== file)]),
  );
}

function locate(name: string, importer: string): string[] {
  const dots = /^\.*/.exec(name)![0].length;
  const folders = foldersAbove(importer).slice(Math.max(0, dots - 1), dots || FOLDERS_UP);
  return folders
    .map((folder) => path.join(folder, ...name.slice(dots).split('.')))
    .flatMap((stem) => [`${stem}.py`, path.join(stem, '__init__.py')])
    .filter(isFile)
    .slice(0, 1);
}
