/** C++'s grammar and probes, for the tracer. host/attempt/probes.hpp has what the probes call. */
import type { SyntaxNode } from '../front-end/tree-sitter';
import { type Construct, type Dialect, field, fields, inside } from '../compiled/trace/dialect';
import { type Key, parts } from '../compiled/trace/dialect';

const PROBES = '::kata_adapter';

/** The methods whose first argument is a key or an index. */
const KEYED: Record<string, Key['use']> = {
  at: 'index',
  find: 'index',
  test: 'index',
  count: 'member',
  contains: 'member',
  set: 'write',
  reset: 'write',
};

/** These ask for their key as well, where their result is used: `seen.insert(node).second`. */
const INSERTS = /^(insert|emplace|try_emplace)$/;

/** What has no type of its own, and so cannot go through a template. */
const UNTYPED = /^(null|initializer_list|parameter_pack_expansion)$/;

const opaque = (): Construct => ({ is: 'opaque' });
const loop = (node: SyntaxNode): Construct => ({ is: 'loop', body: field(node, 'body') });

/** The grammar joins a macro such as `rep(i, n)` to what follows it, and no probe can go around both. */
function unlessMisread(read: Dialect['constructs'][string]): typeof read {
  return (node) => (node.hasError ? undefined : read(node));
}

function block(node: SyntaxNode): Construct {
  const runs = ({ type, previousNamedSibling: before }: SyntaxNode): boolean =>
    /_statement$|^declaration$|^for_range_loop$/.test(type) &&
    // What follows a macro such as `rep(i, n)` is its body, and nothing may come between them.
    !before?.lastChild?.isMissing;
  return { is: 'block', statements: parts(node).filter(runs) };
}

/** A declarator and those within it, from the outside in. The last is the name. */
function layersOf(declarator: SyntaxNode | null | undefined): SyntaxNode[] {
  if (!declarator) return [];
  const inner = /^(reference|parenthesized)_declarator$/.test(declarator.type)
    ? parts(declarator).at(-1)
    : declarator.childForFieldName('declarator');
  return [declarator, ...layersOf(inner)];
}

function namesIn(declarator: SyntaxNode | null): SyntaxNode[] {
  const name = layersOf(declarator).at(-1);
  if (name?.type === 'structured_binding_declarator') return parts(name);
  return name && /^(field_)?identifier$/.test(name.type) ? [name] : [];
}

/** The grammar reads `vector<Node*> list(size)` as a function, whose parameters are bare types. */
function declaresFunction(declarator: SyntaxNode): boolean {
  const layer = layersOf(declarator).find(({ type }) => type === 'function_declarator');
  if (!layer) return false;
  const parameters = parts(field(layer, 'parameters'));
  const mayBeValue = (each: SyntaxNode): boolean => /^\w+(\[.*\])?$/.test(each.text);
  return parameters.length === 0 || !parameters.every(mayBeValue);
}

function isConstant(node: SyntaxNode): boolean {
  return node.children.some((each) => /^const(expr|eval)$/.test(each?.text ?? ''));
}

function declaration(node: SyntaxNode): Construct {
  if (isConstant(node)) return opaque();
  const variables = fields(node, 'declarator').filter((each) => !declaresFunction(each));
  const isScalar = /^(primitive_type|sized_type_specifier)$/.test(field(node, 'type')?.type);
  const isUnset = (declarator: SyntaxNode): boolean =>
    !node.childForFieldName('value') &&
    layersOf(declarator).every(({ type }) => !/^(init|function)_declarator$/.test(type)) &&
    (isScalar || /^(pointer|array)_declarator$/.test(declarator.type));
  return {
    is: 'declaration',
    isStatic: node.children.some((each) => each?.text === 'static'),
    names: variables.filter((each) => !isUnset(each)).flatMap(namesIn),
    unset: variables.filter(isUnset).flatMap(namesIn),
  };
}

function functionOf(node: SyntaxNode, name: string, signature?: SyntaxNode | null): Construct {
  const body = node.childForFieldName('body');
  if (body?.type !== 'compound_statement' || isConstant(node)) return opaque();
  const parameters = fields(signature ?? node, 'parameters')
    .flatMap(parts)
    .flatMap((each) => namesIn(each.childForFieldName('declarator')));
  return { is: 'function', node, name, parameters, body };
}

/** Constructors, destructors, comparisons and hashes are called by tables, in the midst of a change. */
function definition(node: SyntaxNode): Construct {
  // No function is defined within another: this is a macro and its body.
  if (node.parent!.type === 'compound_statement') return { is: 'block', statements: [] };
  const layers = layersOf(field(node, 'declarator'));
  const name = layers.at(-1)!.text.replace(/^[^]*::|\s/g, '');
  const result = node.childForFieldName('type')?.text;
  const isOrdinary =
    name === 'operator()' ? !/bool|size_t/.test(result ?? '') : !/^operator\b/.test(name);
  const signature = layers.findLast(({ type }) => type === 'function_declarator');
  return result && signature && isOrdinary ? functionOf(node, name, signature) : opaque();
}

/** One whose type is asked for is the comparison or the hash of a table. */
function lambda(node: SyntaxNode): Construct {
  const [variable] = fields(node.parent!, 'declarator', 'left').flatMap(namesIn);
  if (variable && node.tree.rootNode.text.includes(`decltype(${variable.text})`)) return opaque();
  return functionOf(node, variable?.text ?? 'lambda', node.childForFieldName('declarator'));
}

function returnOf(node: SyntaxNode): Construct {
  const [value] = parts(node);
  if (!value) return { is: 'return' };
  let owner = node;
  while (!/^(function_definition|lambda_expression)$/.test(owner.type)) owner = owner.parent!;
  const isPointer = /^\*|->[^]*\*\s*$/.test(owner.childForFieldName('declarator')?.text ?? '');
  if (UNTYPED.test(value.type) || value.text === '0') {
    if (value.type === 'null' || isPointer) return { is: 'return', constant: 'nullptr' };
    return { is: 'return', constant: value.text === '0' ? '0' : 'an object' };
  }
  // A variable that is returned by its bare name is moved, and through a probe it would be copied.
  const mayMove = /<|decltype/.test(owner.childForFieldName('type')?.text ?? '') && !isPointer;
  const isMoved = mayMove && value.type === 'identifier';
  return isMoved ? { is: 'return', constant: 'an object' } : { is: 'return', value };
}

function access(table: SyntaxNode, list: SyntaxNode, use: Key['use'] | undefined): Construct {
  const [node] = parts(list);
  return {
    is: 'access',
    table,
    key: use && node && !UNTYPED.test(node.type) ? { node, use } : undefined,
  };
}

function call(node: SyntaxNode): Construct | undefined {
  const callee = field(node, 'function');
  if (/^(std::)?make_(shared|unique)</.test(callee.text)) return { is: 'creation' };
  if (callee.type !== 'field_expression') return undefined;
  const method = field(callee, 'field').text;
  const list = field(node, 'arguments');
  const isUsed = !/^(expression_statement|comma_expression|for_statement)$/.test(node.parent!.type);
  // What a call gives may be a pair, which is no key.
  const asks = INSERTS.test(method) && isUsed && parts(list)[0]?.type !== 'call_expression';
  const use = asks ? 'member' : Object.hasOwn(KEYED, method) ? KEYED[method] : undefined;
  return access(field(callee, 'argument'), list, use);
}

/** What is written through a pointer does not set the pointer. */
function targetsIn(node: SyntaxNode, name: string): SyntaxNode[] {
  return fields(node, name).filter(({ text }) => !/^[(\s]*\*/.test(text) || text.endsWith(']'));
}

function assignment(node: SyntaxNode): Construct {
  // A field may be a bit-field, which no reference can hold.
  const setsField =
    field(node, 'left').type === 'field_expression' && node.parent!.type === 'expression_statement';
  return {
    is: 'assignment',
    targets: targetsIn(node, 'left'),
    value: field(node, 'operator').type === '=' ? field(node, 'right') : undefined,
    yields: !setsField,
  };
}

function identifier(node: SyntaxNode): Construct {
  let declarator = node;
  while (declarator.parent!.type.endsWith('_declarator')) declarator = declarator.parent!;
  const { parent } = declarator;
  const isLoopVariable =
    parent!.type === 'for_range_loop' && field(parent!, 'declarator').id === declarator.id;
  return isLoopVariable ? { is: 'declaration', names: [node] } : { is: 'name' };
}

function member(node: SyntaxNode): Construct | undefined {
  if (node.parent!.childForFieldName('function')?.id === node.id) return undefined;
  return { is: 'member', owner: field(node, 'argument'), name: field(node, 'field') };
}

export const CPP_DIALECT: Dialect = {
  grammar: 'cpp',
  constructs: {
    function_definition: definition,
    lambda_expression: lambda,
    field_declaration_list: () => ({ is: 'class' }),
    compound_statement: block,
    case_statement: block,
    preproc_if: block,
    preproc_ifdef: block,
    preproc_elif: block,
    preproc_else: block,
    try_statement: () => ({ is: 'block', statements: [] }),
    labeled_statement: (node) => ({ is: 'label', statement: parts(node).at(-1)! }),
    for_statement: loop,
    for_range_loop: loop,
    while_statement: loop,
    do_statement: loop,
    if_statement: (node) => ({
      is: 'branch',
      bodies: [field(node, 'consequence'), ...fields(node, 'alternative').flatMap(parts)],
    }),
    // Its statement is reached as a body of the branch.
    else_clause: opaque,
    switch_statement: () => ({ is: 'branch', bodies: [] }),
    return_statement: returnOf,
    declaration,
    field_declaration: declaration,
    assignment_expression: unlessMisread(assignment),
    update_expression: (node) => ({ is: 'assignment', targets: targetsIn(node, 'argument') }),
    identifier,
    this: () => ({ is: 'self' }),
    parenthesized_expression: (node) => ({ is: 'alias', of: parts(node)[0] }),
    pointer_expression: (node) =>
      field(node, 'operator').type === '*' ? { is: 'alias', of: parts(node)[0] } : undefined,
    field_expression: unlessMisread(member),
    subscript_expression: unlessMisread((node) =>
      access(field(node, 'argument'), field(node, 'indices'), 'index'),
    ),
    call_expression: unlessMisread(call),
    new_expression: () => ({ is: 'creation' }),
    qualified_identifier: opaque,
    parameter_list: opaque,
    template_argument_list: opaque,
    sizeof_expression: opaque,
    decltype: opaque,
    static_assert_declaration: opaque,
    requires_expression: opaque,
  },
  note(site, variables, declared) {
    const values = [site, ...variables].join(', ');
    if (!declared || variables.length === 0) return ` ${PROBES}::note(${values});`;
    const types = variables.map((each) => `decltype(${each})`).join(', ');
    return `${PROBES}::Variables<${types}> kata_variables_${site}(${values});`;
  },
  pass: (site) => [`(${PROBES}::Pass(${site}), `, ')'],
  refer: (site) => CPP_DIALECT.pass(site),
  frame({ body, parameters }, { call, leave, unwind }) {
    const names = parameters.map(({ text }) => text);
    const enter = CPP_DIALECT.note(call, names, true);
    const frame = `${PROBES}::Frame kata_frame_${call}(${leave}, ${unwind});`;
    return [{ at: inside(body), around: [enter + frame, ''] }];
  },
};
