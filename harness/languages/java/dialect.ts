/** Java's grammar and probes, for the tracer. */
import fs from 'node:fs';
import path from 'node:path';
import type { SyntaxNode } from '../front-end/tree-sitter';
import {
  type Construct,
  type Dialect,
  field,
  fields,
  inside,
  type Key,
  parts,
} from '../compiled/trace/dialect';
import { HOST_FOLDER } from './jdk';

/** The class that probed code calls, as a source to compile along with that code. */
export function probeSource(): [name: string, text: string] {
  return ['Probe.java', fs.readFileSync(path.join(HOST_FOLDER, 'trace', 'Probe.java'), 'utf8')];
}

const PROBE = 'katatrace.Probe';

/** The methods whose first argument is a key or an index. */
const KEYED: Record<Key['use'], RegExp> = {
  index: /^(get|getOrDefault|computeIfAbsent|computeIfPresent|putIfAbsent)$/,
  member: /^(contains|containsKey|indexOf)$/,
  write: /^set$/,
};

/** The library calls these as it pleases, and they are no part of the story. */
const CALLED_BY_TABLES = /^(equals|hashCode|compareTo|toString)$/;

const CONSTANT = /^(null_literal|true|false|decimal_integer_literal)$/;

const opaque = (): Construct => ({ is: 'opaque' });
const classBody = (): Construct => ({ is: 'class' });
const silent = (): Construct => ({ is: 'block', statements: [] });
const loop = (node: SyntaxNode): Construct => ({ is: 'loop', body: field(node, 'body') });

function block(node: SyntaxNode): Construct {
  const runs = ({ type }: SyntaxNode): boolean =>
    type === 'local_variable_declaration' ||
    !/_declaration$|^switch_label$|_invocation$/.test(type);
  return { is: 'block', statements: parts(node).filter(runs) };
}

function declaration(node: SyntaxNode): Construct {
  const namesOf = (hasValue: boolean): SyntaxNode[] =>
    fields(node, 'declarator')
      .filter((each) => Boolean(field(each, 'value')) === hasValue)
      .map((each) => field(each, 'name'));
  return { is: 'declaration', names: namesOf(true), unset: namesOf(false) };
}

function functionOf(node: SyntaxNode, name: string): Construct {
  const body = node.childForFieldName('body');
  if (!body || CALLED_BY_TABLES.test(name)) return opaque();
  const list = field(node, 'parameters');
  const parameters = (list.type === 'identifier' ? [list] : parts(list))
    .map((each) => (each.type === 'spread_parameter' ? parts(each).at(-1)! : each))
    .map((each) => each.childForFieldName('name') ?? each)
    .filter(({ type, text }) => type === 'identifier' && text !== '_');
  return { is: 'function', node, name, parameters, body };
}

function lambda(node: SyntaxNode): Construct {
  const [variable] = node.parent!.type === 'variable_declarator' ? parts(node.parent) : [];
  return functionOf(node, variable?.text ?? 'lambda');
}

/** One that only sets fields is a part of making its object. */
function constructorOf(node: SyntaxNode): Construct {
  const doesWork =
    node.descendantsOfType(['method_invocation', 'enhanced_for_statement']).length > 0;
  return doesWork ? functionOf(node, `new ${field(node, 'name').text}`) : opaque();
}

function methodCall(node: SyntaxNode): Construct | undefined {
  const table = node.childForFieldName('object');
  const name = field(node, 'name').text;
  const [key] = parts(field(node, 'arguments'));
  // `if (seen.add(node))` asks as well as stores.
  const asks =
    name === 'add' && !/^(expression_statement|lambda_expression)$/.test(node.parent!.type);
  const use = asks
    ? 'member'
    : (['index', 'member', 'write'] as const).find((each) => KEYED[each].test(name));
  return table ? { is: 'access', table, key: use && key && { node: key, use } } : undefined;
}

export const JAVA_DIALECT: Dialect = {
  grammar: 'java',
  constructs: {
    method_declaration: (node) => functionOf(node, field(node, 'name').text),
    lambda_expression: lambda,
    constructor_declaration: constructorOf,
    compact_constructor_declaration: opaque,
    annotation: opaque,
    class_body: classBody,
    enum_body: classBody,
    interface_body: classBody,
    block,
    constructor_body: block,
    switch_block_statement_group: block,
    try_statement: silent,
    try_with_resources_statement: silent,
    synchronized_statement: silent,
    labeled_statement: (node) => ({ is: 'label', statement: parts(node).at(-1)! }),
    for_statement: loop,
    enhanced_for_statement: loop,
    while_statement: loop,
    do_statement: loop,
    if_statement: (node) => ({ is: 'branch', bodies: fields(node, 'consequence', 'alternative') }),
    switch_expression: () => ({ is: 'branch', bodies: [] }),
    return_statement(node) {
      const [value] = parts(node);
      return CONSTANT.test(value?.type)
        ? { is: 'return', constant: value.text }
        : { is: 'return', value };
    },
    local_variable_declaration: declaration,
    field_declaration: declaration,
    assignment_expression: (node) => ({
      is: 'assignment',
      targets: [field(node, 'left')],
      value: field(node, 'operator').type === '=' ? field(node, 'right') : undefined,
      yields: true,
    }),
    update_expression: (node) => ({ is: 'assignment', targets: parts(node) }),
    identifier(node) {
      const { parent } = node;
      if (parent?.childForFieldName('name')?.id !== node.id) return { is: 'name' };
      return parent.type === 'enhanced_for_statement'
        ? { is: 'declaration', names: [node] }
        : undefined;
    },
    this: () => ({ is: 'self' }),
    field_access: (node) => ({
      is: 'member',
      owner: field(node, 'object'),
      name: field(node, 'field'),
    }),
    array_access: (node) => ({
      is: 'access',
      table: field(node, 'array'),
      key: { node: field(node, 'index'), use: 'index' },
    }),
    method_invocation: methodCall,
    method_reference: (node) => ({ is: 'access', table: parts(node)[0] }),
    object_creation_expression: (node) =>
      field(node, 'type').type === 'generic_type' ? { is: 'new-table' } : { is: 'creation' },
    array_creation_expression: () => ({ is: 'new-table' }),
  },
  note: (site, variables) => `${PROBE}.note(${site}${asArguments(variables)});`,
  pass: (site) => [` ${PROBE}.pass(${site}, `, ')'],
  refer: (site) => JAVA_DIALECT.pass(site),
  frame({ body, parameters }, { call, leave, unwind }) {
    const values = asArguments(parameters.map(({ text }) => text));
    if (!/^(block|constructor_body)$/.test(body.type)) {
      return [
        { at: body, around: [`${PROBE}.run(() -> `, `, ${call}, ${leave}, ${unwind}${values})`] },
      ];
    }
    const [end, error] = [`kata$end${call}`, `kata$error${call}`];
    const before = `${PROBE}.note(${call}${values}); int ${end} = ${leave}; try {`;
    const after = `} catch (java.lang.Throwable ${error}) { ${end} = ${unwind}; throw ${error}; } finally { ${PROBE}.note(${end}); }`;
    // Nothing may come before a constructor's `this(…)` or `super(…)`.
    const first = parts(body).find(({ type }) => type === 'explicit_constructor_invocation');
    const at = { ...inside(body), ...(first && { startIndex: first.endIndex }) };
    return [{ at, around: [before, after] }];
  },
  loopBody: ['if (true) {', '}'],
};

/** Without the cast, an array would be spread. */
function asArguments(variables: string[]): string {
  return variables.map((each) => `, (java.lang.Object) ${each}`).join('');
}
