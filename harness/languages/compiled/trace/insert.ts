/** Puts probes into Java, Go or C++ source. It only inserts, and every line keeps its number. */
import type { ProbeReader } from '../../../runner/probes';
import type { Span } from '../../../runner/steps';
import { readTree, type SyntaxNode } from '../../front-end/tree-sitter';
import { type Around, type Construct, type Dialect, type Insertion, parts } from './dialect';
import { StepReader } from './read';
import type { ProbeMap, Site, Statement, Target } from './sites';

export interface FileText {
  file: string;
  text: string;
}

type Of<Kind extends Construct['is']> = Extract<Construct, { is: Kind }>;

const JUMPS = ['return', 'break', 'continue', 'throw'] as const;

/** The statement that an expression is part of. */
interface Context {
  statement: Statement;
  /** What it has set that no probe has reported yet, each with its text. */
  unreported: (Target & { code: string })[];
  scope: Scope;
}

/** A function, and the variables that it has declared so far. */
interface Scope {
  name: string;
  variables: Set<string>;
  around?: Scope;
}

/** Gives the texts to compile, and the `probes` of their program. Takes the names of a node's list. */
export async function insertProbes(
  dialect: Dialect,
  texts: FileText[],
  { neighbors }: { neighbors: string[] },
): Promise<{ texts: FileText[]; probes: ProbeReader }> {
  const map: ProbeMap = { sites: [], outline: [], outer: new Map() };
  for (const { file, text } of texts) {
    const declared = await readTree(dialect.grammar, text, (root) =>
      outerVariablesIn(root, dialect).map((name) => [name.text, lineOf(name)] as const),
    );
    for (const [name, line] of declared) map.outer.set(name, { file, line });
  }
  const probed: FileText[] = [];
  for (const { file, text } of texts) {
    const inserter = new Inserter(dialect, file, map, neighbors);
    const insertions = await readTree(dialect.grammar, text, (root) => inserter.plan(root));
    probed.push({ file, text: withInsertions(text, insertions) });
  }
  return { texts: probed, probes: new StepReader(map) };
}

/** The names of the fields and globals that are declared in a node. */
function outerVariablesIn(node: SyntaxNode, dialect: Dialect, inFunction = false): SyntaxNode[] {
  const construct = constructOf(node, dialect);
  if (construct?.is === 'opaque') return [];
  const isLocal = construct?.is === 'function' || (inFunction && construct?.is !== 'class');
  const within = parts(node).flatMap((part) => outerVariablesIn(part, dialect, isLocal));
  if (construct?.is !== 'declaration' || (isLocal && !construct.isStatic)) return within;
  return [...construct.names, ...(construct.unset ?? []), ...within];
}

/** Of insertions at the same place, an earlier one encloses a later one. */
function withInsertions(text: string, insertions: Insertion[]): string {
  const pieces = insertions.flatMap(({ at: { startIndex, endIndex }, around }, index) => [
    { at: startIndex, rank: index + 1, text: around[0] },
    { at: endIndex, rank: startIndex === endIndex ? index + 1 : -index, text: around[1] },
  ]);
  pieces.sort((a, b) => a.at - b.at || a.rank - b.rank);
  const parts = pieces.map(
    (each, index) => text.slice(pieces[index - 1]?.at ?? 0, each.at) + each.text,
  );
  return parts.join('') + text.slice(pieces.at(-1)?.at ?? 0);
}

/** Walks one file's tree, from the outside in. */
class Inserter {
  private readonly insertions: Insertion[] = [];
  /** The ids of the nodes that are set and not read, where they stand. */
  private readonly written = new Set<number>();
  /** What is in a block and no statement, such as the body of a macro, is part of the one before. */
  private latest!: Statement;

  constructor(
    private readonly dialect: Dialect,
    private readonly file: string,
    private readonly map: ProbeMap,
    private readonly listNames: string[],
  ) {}

  plan(root: SyntaxNode): Insertion[] {
    this.visitOutside(root, undefined);
    return this.insertions;
  }

  private constructOf(node: SyntaxNode): Construct | undefined {
    return constructOf(node, this.dialect);
  }

  /** Only functions get probes. */
  private visitOutside(node: SyntaxNode, scope: Scope | undefined): void {
    const construct = this.constructOf(node);
    if (construct?.is === 'function') this.function(construct, scope);
    else if (construct?.is !== 'opaque')
      for (const part of parts(node)) this.visitOutside(part, scope);
  }

  private visit(node: SyntaxNode, context: Context): void {
    const construct = this.constructOf(node);
    const { statement } = context;
    if (namesAMember(node)) statement.span.mentions.push(node.text);
    switch (construct?.is) {
      case 'opaque':
      case 'function':
      case 'class':
        return this.visitOutside(node, context.scope);
      case 'block':
        return this.block(node, construct, context);
      case 'member':
        return this.member(node, construct, context);
      case 'name':
        return this.use(node, node.text, context);
      case 'declaration':
        if (!construct.isStatic) this.declaration(construct, context);
        break;
      case 'assignment':
        this.assignment(node, construct, context);
        break;
      case 'access':
        this.access(node, construct, context);
        break;
      case 'creation':
        this.pass(node, { type: 'value', statement });
        break;
      case 'new-table':
        statement.makesTable = true;
        break;
      case 'return':
        statement.constant = construct.constant;
        if (construct.value) this.pass(construct.value, { type: 'result', statement });
    }
    for (const part of parts(node)) this.visit(part, context);
  }

  private function(construct: Of<'function'>, around: Scope | undefined): void {
    const { node, name, body, results = [] } = construct;
    const parameters = construct.parameters.map(({ text }) => text);
    const statement = this.outlined(node, 'function');
    // Annotations may stand on the lines before a function's name.
    statement.span.line = lineOf(node.childForFieldName('name') ?? node);
    statement.span.sets.push(...parameters);
    const isBlock = this.constructOf(body)?.is === 'block';
    const only = isBlock ? undefined : this.outlined(body, 'statement');
    if (only) only.span.jump = 'return';
    const sites = {
      call: this.site({ type: 'call', statement, name, parameters, body: only }),
      leave: this.site({ type: 'leave', statement }),
      unwind: this.site({ type: 'unwind', statement }),
    };
    for (const { at, around } of this.dialect.frame(construct, sites)) this.insert(at, around);
    const variables = new Set([...parameters, ...results.map(({ text }) => text)]);
    const scope = { name, variables, around };
    this.visit(body, { statement: only ?? statement, unreported: [], scope });
  }

  private block(node: SyntaxNode, { statements }: Of<'block'>, context: Context): void {
    const ids = new Set(statements.map(({ id }) => id));
    this.latest = context.statement;
    for (const part of parts(node)) {
      if (ids.has(part.id)) this.statement(part, context);
      else this.visit(part, { ...context, statement: this.latest, unreported: [] });
    }
  }

  private statement(node: SyntaxNode, outer: Context, labelled = node): void {
    const construct = this.constructOf(node);
    if (construct?.is === 'label') return this.statement(construct.statement, outer, labelled);
    if (construct?.is === 'block') return this.visit(node, outer);
    const isCompound = construct?.is === 'loop' || construct?.is === 'branch';
    const statement = this.outlined(node, isCompound ? construct.is : 'statement');
    const context: Context = { statement, unreported: [], scope: outer.scope };
    this.latest = statement;
    const line = this.dialect.note(this.site({ type: 'line', statement }), []);
    const around: Around = [line, ''];
    this.insert(labelled, around);
    if (!isCompound) {
      statement.span.jump = JUMPS.find((word) => word === node.firstChild?.type);
      this.visit(node, context);
      if (context.unreported.length > 0 && !statement.span.jump)
        around[1] = `;${this.report(context, statement.span.declares.length > 0)}`;
      return;
    }
    const bodies = construct.is === 'loop' ? [construct.body] : construct.bodies;
    for (const part of parts(node)) {
      if (!bodies.some(({ id }) => id === part.id)) this.visit(part, context);
    }
    if (construct.is === 'loop') this.loopBody(construct.body, context);
    else this.branchBodies(bodies, context);
  }

  /** The loop's own line begins again after each round. */
  private loopBody(body: SyntaxNode, context: Context): void {
    const [open, close] = this.dialect.loopBody ?? ['{', '}'];
    const site = this.site({ type: 'line', statement: context.statement, again: true });
    const again = this.dialect.note(site, []);
    this.insert(body, [`{${this.report(context)}${open}`, `${close};${again}}`]);
    this.statement(body, context);
  }

  private branchBodies(bodies: SyntaxNode[], context: Context): void {
    const report = (): string => (context.unreported.length > 0 ? this.report(context) : '');
    if (bodies[1])
      context.statement.span.otherwise = lineOf(bodies[1].previousSibling ?? bodies[1]);
    for (const body of bodies) {
      const otherwise = bodies.length === 1 && report();
      this.insert(body, [`{${report()}`, otherwise ? `} else {${otherwise}}` : '}']);
      this.statement(body, context);
    }
  }

  private report({ statement, unreported: targets }: Context, declared = false): string {
    const variables = targets.map(({ code }) => code);
    return this.dialect.note(this.site({ type: 'set', statement, targets }), variables, declared);
  }

  private declaration({ names, unset = [] }: Of<'declaration'>, context: Context): void {
    const { statement, scope, unreported } = context;
    for (const { id, text } of [...names, ...unset]) {
      this.written.add(id);
      scope.variables.add(text);
      statement.span.declares.push(text);
    }
    for (const { text: name } of names) {
      statement.span.sets.push(name);
      unreported.push({ name, code: name, isVariable: true, owner: scope.name, update: false });
    }
  }

  private assignment(node: SyntaxNode, construct: Of<'assignment'>, context: Context): void {
    const { statement, scope, unreported } = context;
    const { value, yields } = construct;
    for (const each of construct.targets) {
      const name = this.pathOf(each, scope);
      const update = !value || contains(value, each);
      const isVariable = name !== undefined && this.isVariable(name, scope);
      this.written.add(each.id);
      if (isVariable) statement.span.sets.push(name);
      if (isVariable && !value) statement.span.uses.push(name);
      if (this.isList(each)) statement.replacesList ||= !update;
      else if (name !== undefined) {
        const owner = this.constructOf(each)?.is === 'member' ? undefined : ownerOf(name, scope);
        const target = { name, isVariable, owner, update };
        const begun = unreported.find((other) => other.name === name);
        if (yields) this.pass(node, { type: 'set', statement, targets: [target] });
        else if (begun) Object.assign(begun, { update, starts: true });
        else unreported.push({ ...target, code: each.text.replace(/\s+/g, ' ') });
      }
    }
  }

  private member(node: SyntaxNode, { owner, name }: Of<'member'>, context: Context): void {
    const { statement } = context;
    statement.span.mentions.push(name.text);
    if (this.constructOf(owner)?.is === 'self') this.use(node, name.text, context);
    if (this.isList(node) && !this.written.has(node.id)) {
      this.insert(node, this.dialect.refer(this.site({ type: 'value', statement })));
    }
    this.visit(owner, context);
  }

  private access(
    node: SyntaxNode,
    { table, key }: Of<'access'>,
    { statement, scope }: Context,
  ): void {
    const name = this.isList(table) ? undefined : this.pathOf(table, scope);
    if (name === undefined) return;
    const site = this.site({ type: 'table', statement, name });
    this.insert(table, this.dialect.refer(site));
    if (!key) return;
    const use = this.written.has(node.id) ? 'write' : key.use;
    this.pass(key.node, { type: 'key', statement, table: site, use });
  }

  private use(node: SyntaxNode, name: string, { statement, scope }: Context): void {
    if (!this.isVariable(name, scope) || this.written.has(node.id)) return;
    statement.span.uses.push(name);
    if (ownerOf(name, scope) === undefined) statement.outerUses.push(name);
  }

  private isVariable(name: string, scope: Scope): boolean {
    return this.map.outer.has(name) || ownerOf(name, scope) !== undefined;
  }

  private isList(node: SyntaxNode): boolean {
    const construct = this.constructOf(node);
    return construct?.is === 'member' && this.listNames.includes(construct.name.text);
  }

  /** The name of a variable, or of a field that is reached from one, which is safe to read again. */
  private pathOf(node: SyntaxNode, scope: Scope): string | undefined {
    const names = this.namesIn(node);
    const isKnown = names && [names[0], names.at(-1)!].some((name) => this.isVariable(name, scope));
    return isKnown ? names.join('.') : undefined;
  }

  private namesIn(node: SyntaxNode): string[] | undefined {
    const construct = this.constructOf(node);
    if (construct?.is === 'self') return [];
    if (construct?.is === 'name') return [node.text];
    if (construct?.is === 'alias') return this.namesIn(construct.of);
    if (construct?.is !== 'member') return undefined;
    return this.namesIn(construct.owner)?.concat(construct.name.text);
  }

  private outlined(node: SyntaxNode, type: Span['type']): Statement {
    const last = node.endPosition.row + 1;
    const names = { sets: [], uses: [], declares: [], mentions: [] };
    const span = { type, file: this.file, line: lineOf(node), last, ...names };
    this.map.outline.push(span);
    return { span, outerUses: [] };
  }

  private site(site: Site): number {
    return this.map.sites.push(site) - 1;
  }

  private pass(node: SyntaxNode, site: Site): void {
    this.insert(node, this.dialect.pass(this.site(site)));
  }

  private insert({ startIndex, endIndex }: Insertion['at'], around: Around): void {
    this.insertions.push({ at: { startIndex, endIndex }, around });
  }
}

function constructOf(node: SyntaxNode, { constructs }: Dialect): Construct | undefined {
  return node.isError ? { is: 'opaque' } : constructs[node.type]?.(node);
}

/** The name of the function whose variable this is. */
function ownerOf(variable: string, scope: Scope | undefined): string | undefined {
  return scope?.variables.has(variable) ? scope.name : scope && ownerOf(variable, scope.around);
}

function lineOf(node: SyntaxNode): number {
  return node.startPosition.row + 1;
}

/** Whether it is the name of a field, or of something that is called. */
function namesAMember(node: SyntaxNode): boolean {
  const { type } = node;
  return (
    type === 'field_identifier' ||
    (type === 'identifier' && node.nextSibling?.type === 'argument_list')
  );
}

function contains(value: SyntaxNode, { type, text }: SyntaxNode): boolean {
  return value.descendantsOfType(type).some((each) => each?.text === text);
}
