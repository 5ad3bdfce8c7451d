/**
 * Go's grammar and probes, for the tracer. A probe takes a variable's address, since a slice is the
 * same table only for as long as it is in the same variable.
 */
import type { SyntaxNode } from '../front-end/tree-sitter';
import {
  type Construct,
  type Dialect,
  field,
  fields,
  type Insertion,
  inside,
  parts,
} from '../compiled/trace/dialect';

/** The names that are added to the user's, and so ones that nobody would choose. */
export const HOST = 'kata_host_133';
const RESULT = 'kata_result_133';

/** The built-in functions whose first argument is a table that they change. */
const CHANGES_A_TABLE = /^(append|delete|clear|copy)$/;

const opaque = (): Construct => ({ is: 'opaque' });
const cases = (): Construct => ({ is: 'branch', bodies: [] });
const named = (nodes: SyntaxNode[]): SyntaxNode[] => nodes.filter(({ text }) => text !== '_');

function functionOf(node: SyntaxNode, name: string): Construct {
  const body = node.childForFieldName('body');
  const parameters = fields(node, 'receiver', 'parameters').flatMap(namesIn);
  const results = fields(node, 'result').flatMap(namesIn);
  return body ? { is: 'function', node, name, parameters, results, body } : opaque();
}

function namesIn(list: SyntaxNode): SyntaxNode[] {
  if (list.type !== 'parameter_list') return [];
  return named(parts(list).flatMap((each) => fields(each, 'name')));
}

/** A function literal goes by the variable that it is given to. */
function literal(node: SyntaxNode): Construct {
  const [variable] =
    parts(node.parent).length === 1 ? fields(node.parent!.parent!, 'left', 'name') : [];
  return functionOf(
    node,
    node.parent!.type === 'expression_list' && variable ? variable.text : 'lambda',
  );
}

/** Of a statement, or of the heading of a loop or a case, with `:=`, `=` or the like. */
function assignment(node: SyntaxNode): Construct {
  const targets = named(parts(node.childForFieldName('left')));
  const has = (operator: string): boolean => node.children.some((each) => each?.type === operator);
  if (has(':=')) return { is: 'declaration', names: targets };
  return { is: 'assignment', targets, value: has('=') ? field(node, 'right') : undefined };
}

function call(node: SyntaxNode): Construct | undefined {
  const name = field(node, 'function').text;
  const [table] = parts(field(node, 'arguments'));
  if (name === 'new') return { is: 'creation' };
  if (name === 'make') return { is: 'new-table' };
  return CHANGES_A_TABLE.test(name) && table ? { is: 'access', table } : undefined;
}

function unary(node: SyntaxNode): Construct | undefined {
  const [operator, operand] = [field(node, 'operator').type, field(node, 'operand')];
  if (operator === '*') return { is: 'alias', of: operand };
  return operator === '&' && operand.type === 'composite_literal' ? { is: 'creation' } : undefined;
}

function selector(node: SyntaxNode): Construct | undefined {
  if (node.parent!.childForFieldName('function')?.id === node.id) return undefined;
  return { is: 'member', owner: field(node, 'operand'), name: field(node, 'field') };
}

/** Whether it is the `Val` of `Node{Val: 1}`. In a map's literal, a variable may stand there. */
function isFieldInLiteral({ parent }: SyntaxNode): boolean {
  const element = parent!.parent;
  if (element?.childForFieldName('key')?.id !== parent!.id) return false;
  return element.parent!.parent!.childForFieldName('type')?.type !== 'map_type';
}

function index(node: SyntaxNode): Construct {
  const key = field(node, 'index');
  const table = field(node, 'operand');
  return { is: 'access', table, key: key.type === 'nil' ? undefined : { node: key, use: 'index' } };
}

/** The name of a function's first result, and what gives it one. A deferred probe can read that. */
function firstResult(node: SyntaxNode): { name?: string; naming: Insertion[] } {
  const [list] = fields(node, 'result');
  if (list && list.type !== 'parameter_list')
    return { name: RESULT, naming: [{ at: list, around: [`(${RESULT} `, ')'] }] };
  const results = parts(list ?? null);
  const name = results[0]?.childForFieldName('name')?.text;
  if (name || results.length === 0) return { name: name === '_' ? undefined : name, naming: [] };
  const naming = results.map((at, place): Insertion => ({
    at,
    around: [place === 0 ? `${RESULT} ` : '_ ', ''],
  }));
  return { name: RESULT, naming };
}

function addresses(variables: string[]): string {
  return variables.map((each) => `, &${each}`).join('');
}

export const GO_DIALECT: Dialect = {
  grammar: 'go',
  constructs: {
    function_declaration: (node) => functionOf(node, field(node, 'name').text),
    method_declaration: (node) => functionOf(node, field(node, 'name').text),
    func_literal: literal,
    const_declaration: opaque,
    array_type: opaque,
    struct_type: () => ({ is: 'class' }),
    block: () => ({ is: 'block', statements: [] }),
    statement_list: (node) => ({
      is: 'block',
      statements: parts(node).filter(({ type }) => !/^(const|type|empty)_/.test(type)),
    }),
    labeled_statement(node) {
      const [, statement] = parts(node);
      return statement && { is: 'label', statement };
    },
    for_statement: (node) => ({ is: 'loop', body: field(node, 'body') }),
    if_statement: (node) => ({ is: 'branch', bodies: fields(node, 'consequence', 'alternative') }),
    expression_switch_statement: cases,
    type_switch_statement: cases,
    select_statement: cases,
    var_spec: (node) => ({ is: 'declaration', names: named(fields(node, 'name')) }),
    field_declaration: (node) => ({ is: 'declaration', names: fields(node, 'name') }),
    short_var_declaration: assignment,
    assignment_statement: assignment,
    range_clause: assignment,
    inc_statement: (node) => ({ is: 'assignment', targets: parts(node) }),
    dec_statement: (node) => ({ is: 'assignment', targets: parts(node) }),
    identifier: (node) => (isFieldInLiteral(node) ? undefined : { is: 'name' }),
    parenthesized_expression: (node) => ({ is: 'alias', of: parts(node)[0] }),
    unary_expression: unary,
    selector_expression: selector,
    index_expression: index,
    slice_expression: (node) => ({ is: 'access', table: field(node, 'operand') }),
    call_expression: call,
    composite_literal: (node) =>
      /^(map|slice|array)_type$/.test(field(node, 'type').type) ? { is: 'new-table' } : undefined,
  },
  note: (site, variables) => `${HOST}.Note(${site}${addresses(variables)});`,
  pass: (site) => [` ${HOST}.Pass(${site}, `, ')'],
  // Go reads a variable after the calls beside it, and a `*` at the same moment.
  refer: (site) => [`(*${HOST}.Refer(${site}, &`, '))'],
  frame({ node, body, parameters }, { call, leave, unwind }) {
    const { name, naming } = firstResult(node);
    const entering = GO_DIALECT.note(
      call,
      parameters.map(({ text }) => text),
    );
    const leaving = `${HOST}.Leave(${leave}, ${unwind}${addresses(name ? [name] : [])})`;
    return [
      ...naming,
      { at: inside(body), around: [`${entering}defer func() { ${leaving} }();`, ''] },
    ];
  },
};
