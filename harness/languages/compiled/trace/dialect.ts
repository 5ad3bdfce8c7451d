/** What a language tells the inserter of probes: what its grammar's nodes are, and how to write one. */
import type { GrammarName, SyntaxNode } from '../../front-end/tree-sitter';

export interface Dialect {
  grammar: GrammarName;
  /** By a node's type. The children of a node that is no construct are still looked at. */
  constructs: Record<string, (node: SyntaxNode) => Construct | undefined>;
  /**
   * A statement, with its semicolon, that reports these variables. There may be none. If they are
   * `declared`, it comes straight after their declaration, in the same block.
   */
  note(site: number, variables: string[], declared?: boolean): string;
  /** Goes around an expression, reports its value and gives it on. */
  pass(site: number): Around;
  /** The same for a variable or a field that may hold a table, which must not be copied. */
  refer(site: number): Around;
  /** Reports that a function is entered, with its parameters, and that it is left. */
  frame(construct: FunctionConstruct, sites: FrameSites): Insertion[];
  /** Goes around a loop's body, if a probe after that could be refused as unreachable. */
  loopBody?: Around;
}

/** No text of a probe has a line break. */
export type Around = [before: string, after: string];

/** Text for the start and the end of a node or a stretch. It encloses the probes within that. */
export interface Insertion {
  at: { startIndex: number; endIndex: number };
  around: Around;
}

export interface FrameSites {
  /** Takes the values of the parameters. */
  call: number;
  /** Takes the result, unless a `return` has reported it. */
  leave: number;
  /** In place of `leave`, when an exception leaves the function. */
  unwind: number;
}

export interface FunctionConstruct {
  is: 'function';
  node: SyntaxNode;
  /** "lambda", if nothing gives it a name. */
  name: string;
  /** The names of those that have one. */
  parameters: SyntaxNode[];
  /** The same for its results, which are variables too. */
  results?: SyntaxNode[];
  /** A block, or an expression whose value is the result. */
  body: SyntaxNode;
}

export type Construct =
  | FunctionConstruct
  /** Each of these statements gets a probe before it. A `try` is a block with none of its own. */
  | { is: 'block'; statements: SyntaxNode[] }
  /** The statement's probe goes before its label. */
  | { is: 'label'; statement: SyntaxNode }
  | { is: 'loop'; body: SyntaxNode }
  /** Its bodies need no braces. A `switch` has none: its cases are blocks. */
  | { is: 'branch'; bodies: SyntaxNode[] }
  /** A `value` is passed through a probe. A `constant` is the words for one that cannot be. */
  | { is: 'return'; value?: SyntaxNode; constant?: string }
  /** The body of a class, whose declarations are fields even if it stands in a function. */
  | { is: 'class' }
  /**
   * Of variables or fields. Those that are `unset` have no value yet, and are not reported. One that
   * `isStatic` outlives its function, and counts as a global.
   */
  | { is: 'declaration'; names: SyntaxNode[]; unset?: SyntaxNode[]; isStatic?: boolean }
  /**
   * Without a value, it is an update such as `++` or `+=`. One that `yields` is an expression
   * whose value is its one target, and goes through `pass`. Other targets are noted afterwards.
   */
  | { is: 'assignment'; targets: SyntaxNode[]; value?: SyntaxNode; yields?: boolean }
  /** An identifier, which may be that of a variable. */
  | { is: 'name' }
  /** `this`. */
  | { is: 'self' }
  /** Parentheses or a `*`, through which a variable is still the same table. */
  | { is: 'alias'; of: SyntaxNode }
  /** A field, and not a method that is being called. */
  | { is: 'member'; owner: SyntaxNode; name: SyntaxNode }
  /** An index or a method call, on what may be a table. */
  | { is: 'access'; table: SyntaxNode; key?: Key }
  /** An expression that may make a node. */
  | { is: 'creation' }
  /** An expression that makes a table. */
  | { is: 'new-table' }
  /** Nothing in it gets a probe. */
  | { is: 'opaque' };

export interface Key {
  node: SyntaxNode;
  /**
   * Of a list, `index` asks what is at a position, and `member` whether it has an item. Of a map
   * or a set, both ask for a key. `write` asks nothing, and nor does the target of an assignment.
   */
  use: 'index' | 'member' | 'write';
}

/** The child in a field that the grammar requires. */
export function field(node: SyntaxNode, name: string): SyntaxNode {
  return node.childForFieldName(name)!;
}

/** The children in those of these fields that it has. */
export function fields(node: SyntaxNode, ...names: string[]): SyntaxNode[] {
  return names.flatMap((name) => node.childrenForFieldName(name)).filter(isCode);
}

/** Its children, without punctuation and comments. */
export function parts(node: SyntaxNode | null): SyntaxNode[] {
  return node?.namedChildren.filter(isCode) ?? [];
}

/** What lies between the braces of a block. */
export function inside({ startIndex, endIndex }: SyntaxNode): Insertion['at'] {
  return { startIndex: startIndex + 1, endIndex: endIndex - 1 };
}

function isCode(node: SyntaxNode | null): node is SyntaxNode {
  return node !== null && node.isNamed && !node.isExtra;
}
