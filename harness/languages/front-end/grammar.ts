/** What all outlines share: from a language's table of roles, the references of any declaration. */
import type { Declaration, Reference } from './outline';
import type { Syntax } from './syntax';

/**
 * Where a language's trees have what. Each is a list, parted by spaces, of types of node and of
 * slots. A slot is `type.field` of the parent, or `type.` for a child without a field.
 */
export interface Roles {
  /** Names of variables, functions, types and members. */
  names: string;
  /** What follows a dot, and what stands for the instance before one. */
  members: string;
  self: string;
  callees: string;
  /** A name with type arguments, which counts as the name. */
  generics: string;
  /** Where variables are declared or assigned to, and the patterns that may stand there. */
  bindings: string;
  targets: string;
  patterns: string;
  /** What a variable is local to. */
  scopes: string;
  /** What is looped over or indexed. */
  walked: string;
  /** What refers to nothing, such as a key, or a type that is never checked. */
  ignored: string;
}

const LONGEST_RECEIVER = 200;

/** What is done to a list, and never to a node. */
const LIST_OPERATIONS = /^(len|enumerate|zip|length|map|forEach|split)$/;

/** The type of a parameter that has none written, if its function uses it as a list. */
export function typeFromUse(parameter: string, references: Reference[]): string | undefined {
  const isList = references.some(({ name, local, receiver, arguments: given }) =>
    local
      ? name === parameter
      : LIST_OPERATIONS.test(name) && (receiver ?? given?.[0]) === parameter,
  );
  return isList ? '[]' : undefined;
}

/** Finds the names that a part of one language's trees declares and refers to. */
export class Grammar {
  private readonly roles: Map<string, Set<string>>;

  constructor(roles: Roles) {
    const lists = Object.entries<string>({ ...roles });
    this.roles = new Map(lists.map(([role, list]) => [role, new Set(list.split(/\s+/))]));
  }

  /** The names that a pattern declares. */
  boundBy(pattern: Syntax): string[] {
    const parts = pattern.descendants((node) => !this.is('patterns', node));
    return parts
      .filter((node) => this.is('names', node) && (node === pattern || this.is('patterns', node)))
      .map(({ text }) => text);
  }

  referencesIn(root: Syntax, without: Syntax[] = []): Reference[] {
    const skipped = new Set(without);
    const isSkipped = (node: Syntax): boolean => skipped.has(node) || this.is('ignored', node);
    const scopeOf = new Map<Syntax | undefined, Syntax | undefined>();
    const locals = new Map<Syntax | undefined, Set<string>>();
    const used: Syntax[] = [];
    for (const node of root.descendants(isSkipped)) {
      const { parent } = node;
      const isScope = node !== root && this.is('scopes', parent);
      // A function's own name belongs to the scope around it.
      const scope =
        isScope && node.field !== 'name' && node.field !== 'id' ? parent : scopeOf.get(parent);
      scopeOf.set(node, scope);
      if (!this.is('names', node) || isSkipped(node)) continue;
      if (!this.standsIn('bindings', node)) used.push(node);
      else locals.set(scope, (locals.get(scope) ?? new Set()).add(node.text));
    }
    return used.flatMap((node) => {
      const reference = this.referenceAt(node);
      let scope = reference.receiver === undefined ? scopeOf.get(node) : undefined;
      while (scope && !locals.get(scope)?.has(reference.name)) scope = scopeOf.get(scope);
      if (!scope) return [reference];
      return reference.walked ? [{ ...reference, local: true }] : [];
    });
  }

  private referenceAt(name: Syntax): Reference {
    const isGeneric = this.is('generics', name.parent) && name.parent!.children[0] === name;
    const node = isGeneric ? name.parent! : name;
    const isMember = this.is('members', node);
    const whole = isMember && !this.is('callees', node) ? node.parent! : node;
    const call = this.is('callees', whole) ? whole.parent! : undefined;
    const next = whole.parent?.children.at(-1);
    const outer = whole.parent?.children[0] === whole ? whole.parent.children[1] : undefined;
    return {
      name: name.text,
      receiver: isMember ? this.receiverOf(node) : undefined,
      arguments: call && (call.get('arguments') ?? next!).children.map((each) => this.brief(each)),
      walked: this.is('walked', whole),
      entered: this.is('members', outer),
      changed: this.isChanged(node),
    };
  }

  /** A method that is called with no receiver has the instance for one. */
  private receiverOf(member: Syntax): string {
    const [receiver] = member.parent!.children;
    if (receiver === member) return 'this';
    const text = receiver.end - receiver.start < LONGEST_RECEIVER ? receiver.text : '';
    if (this.roles.get('self')!.has(text)) return 'this';
    return /^[\p{L}\d_$.]+$/u.test(text) ? text : '';
  }

  private brief(argument: Syntax): string {
    if (this.is('names', argument)) return argument.text;
    const last = argument.children.at(-1);
    return this.is('members', last) && this.is('names', last) ? `.${last!.text}` : '';
  }

  private isChanged(name: Syntax): boolean {
    let node = name;
    while (!this.standsIn('targets', node)) {
      if (node.parent?.start !== name.start) return false;
      node = node.parent;
    }
    return true;
  }

  /** Whether a node is in a slot, directly or as a part of a pattern. */
  private standsIn(role: keyof Roles, name: Syntax): boolean {
    let node = name;
    while (!this.is(role, node) && this.is('patterns', node)) node = node.parent!;
    return this.is(role, node);
  }

  private is(role: keyof Roles, node: Syntax | undefined): boolean {
    const list = this.roles.get(role)!;
    return !!node && (list.has(node.type) || list.has(`${node.parent?.type}.${node.field}`));
  }
}

export type Facts = Pick<Declaration, 'kind' | 'name'> & Partial<Declaration>;

/** Collects the declarations of one file. */
export class Collector {
  readonly declarations: Declaration[] = [];

  constructor(private readonly grammar: Grammar) {}

  /** Adds the declaration that a node is. Its references are those outside its `members`. */
  add(node: Syntax, facts: Facts, members: Syntax[] = []): Declaration {
    const { source, start, end } = node;
    const place = { file: source.file, line: source.lineAt(start), last: source.lineAt(end - 1) };
    const references = facts.references ?? this.grammar.referencesIn(node, members);
    const declaration = { ...place, start, end, ...facts, owner: facts.owner ?? [], references };
    this.declarations.push(declaration);
    return declaration;
  }
}
