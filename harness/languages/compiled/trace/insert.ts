/** Puts probes into Java, Go or C++ source. It only inserts, and every line keeps its number. */
import type { ProbeReader } from '../../../runner/probes';
import type { Span } from '../../../runner/steps';
import { readTree, type SyntaxNode } from '../syntax-tree';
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
}

/** Gives the texts to compile, and the `probes` of their program. Takes the names of a node's list. */
export async function insertProbes(
  dialect: Dialect,
  texts: FileText[],
  { neighbors }: { neighbors: string[] },
): Promise<{ texts: FileText[]; probes: ProbeReader }> {
  const map: ProbeMap = { sites: [], outline: [], outer: new Map() };
  const variables = new Set<string>();
  for (const { text } of texts) {
    const names = await readTree(dialect.grammar, text, (root) => variablesIn(root, dialect));
    for (const name of names) variables.add(name);
  }
  const probed: FileText[] = [];
  for (const { file, text } of texts) {
    const inserter = new Inserter(dialect, file, map, variables, neighbors);
    const insertions = await readTree(dialect.grammar, text, (root) => inserter.plan(root));
    probed.push({ file, text: withInsertions(text, insertions) });
  }
  return { texts: probed, probes: new StepReader(map) };
}

function variablesIn(root: SyntaxNode, { constructs }: Dialect): string[] {
  return root.descendantsOfType(Object.keys(constructs)).flatMap((node) => {
    const construct = node?.isNamed ? constructs[node.type](node) : undefined;
    if (construct?.is === 'function') return construct.parameters.map(({ text }) => text);
    if (construct?.is !== 'declaration') return [];
    return [...construct.names, ...(construct.unset ?? [])].map(({ text }) => text);
  });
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

  constructor(
    private readonly dialect: Dialect,
    private readonly file: string,
    private readonly map: ProbeMap,
    private readonly variables: Set<string>,
    private readonly listNames: string[],
  ) {}

  plan(root: SyntaxNode): Insertion[] {
    this.visit(root, undefined);
    const imports = this.insertions.length > 0 ? this.dialect.imports?.(root) : undefined;
    for (const { at, around } of imports ?? []) this.insert(at, around);
    return this.insertions;
  }

  private constructOf(node: SyntaxNode): Construct | undefined {
    return node.isError ? { is: 'opaque' } : this.dialect.constructs[node.type]?.(node);
  }

  /** There is no context outside a function, and no probe either. */
  private visit(node: SyntaxNode, context: Context | undefined): void {
    const construct = this.constructOf(node);
    if (construct?.is === 'opaque') return;
    if (construct?.is === 'function') return this.function(construct);
    if (construct?.is === 'class') return this.visitParts(node, undefined);
    if (context && namesAMember(node)) context.statement.span.mentions.push(node.text);
    if (context && construct) return this.visitInFunction(node, construct, context);
    if (construct?.is === 'declaration') {
      for (const name of [...construct.names, ...(construct.unset ?? [])]) {
        this.map.outer.set(name.text, { file: this.file, line: lineOf(name) });
      }
    }
    this.visitParts(node, context);
  }

  private visitParts(node: SyntaxNode, context: Context | undefined): void {
    for (const part of parts(node)) this.visit(part, context);
  }

  private visitInFunction(node: SyntaxNode, construct: Construct, context: Context): void {
    const { statement } = context;
    switch (construct.is) {
      case 'block':
        return this.block(node, construct, context);
      case 'member':
        return this.member(node, construct, context);
      case 'name':
        return this.use(node, node.text, statement);
      case 'declaration':
        this.declaration(construct, context);
        break;
      case 'assignment':
        this.assignment(node, construct, context);
        break;
      case 'access':
        this.access(node, construct, statement);
        break;
      case 'creation':
        this.pass(node, { type: 'value', statement });
        break;
      case 'return':
        statement.constant = construct.constant;
        if (construct.value) this.pass(construct.value, { type: 'result', statement });
    }
    this.visitParts(node, context);
  }

  private function(construct: Of<'function'>): void {
    const { node, name, body } = construct;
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
    this.visit(body, { statement: only ?? statement, unreported: [] });
  }

  private block(node: SyntaxNode, { statements }: Of<'block'>, context: Context): void {
    const ids = new Set(statements.map(({ id }) => id));
    for (const part of parts(node)) {
      if (ids.has(part.id)) this.statement(part, context);
      else this.visit(part, { ...context, unreported: [] });
    }
  }

  private statement(node: SyntaxNode, outer: Context, labelled = node): void {
    const construct = this.constructOf(node);
    if (construct?.is === 'label') return this.statement(construct.statement, outer, labelled);
    if (construct?.is === 'block') return this.visit(node, outer);
    const isCompound = construct?.is === 'loop' || construct?.is === 'branch';
    const statement = this.outlined(node, isCompound ? construct.is : 'statement');
    const context: Context = { statement, unreported: [] };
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
    const again = this.dialect.note(this.site({ type: 'line', statement: context.statement }), []);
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
    for (const { id } of [...names, ...unset]) this.written.add(id);
    for (const { text } of names) {
      context.statement.span.sets.push(text);
      context.statement.span.declares.push(text);
      context.unreported.push({ name: text, code: text, isVariable: true, update: false });
    }
  }

  private assignment(node: SyntaxNode, construct: Of<'assignment'>, context: Context): void {
    const { statement } = context;
    const { value, yields } = construct;
    for (const each of construct.targets) {
      const name = this.pathOf(each);
      const update = !value || contains(value, each);
      const isVariable = name !== undefined && this.variables.has(name);
      this.written.add(each.id);
      if (isVariable) statement.span.sets.push(name);
      if (isVariable && !value) statement.span.uses.push(name);
      if (this.isList(each)) statement.replacesList ||= !update;
      else if (name !== undefined) {
        const target = { name, isVariable, update };
        if (yields) this.pass(node, { type: 'set', statement, targets: [target] });
        else context.unreported.push({ ...target, code: each.text.replace(/\s+/g, ' ') });
      }
    }
  }

  private member(node: SyntaxNode, { owner, name }: Of<'member'>, context: Context): void {
    const { statement } = context;
    statement.span.mentions.push(name.text);
    if (this.constructOf(owner)?.is === 'self') this.use(node, name.text, statement);
    if (this.isList(node) && !this.written.has(node.id)) {
      this.insert(node, this.dialect.refer(this.site({ type: 'value', statement })));
    }
    this.visit(owner, context);
  }

  private access(node: SyntaxNode, { table, key }: Of<'access'>, statement: Statement): void {
    const name = this.isList(table) ? undefined : this.pathOf(table);
    if (name === undefined) return;
    const site = this.site({ type: 'table', statement, name });
    this.insert(table, this.dialect.refer(site));
    if (!key) return;
    const use = this.written.has(node.id) ? 'write' : key.use;
    this.pass(key.node, { type: 'key', statement, table: site, use });
  }

  private use(node: SyntaxNode, name: string, { span }: Statement): void {
    if (this.variables.has(name) && !this.written.has(node.id)) span.uses.push(name);
  }

  private isList(node: SyntaxNode): boolean {
    const construct = this.constructOf(node);
    return construct?.is === 'member' && this.listNames.includes(construct.name.text);
  }

  /** The name of a variable, or of a field that is reached from one, which is safe to read again. */
  private pathOf(node: SyntaxNode): string | undefined {
    const names = this.namesIn(node);
    const isKnown = names && [names[0], names.at(-1)!].some((name) => this.variables.has(name));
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
    return { span };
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
