/** What a file declares and refers to, in the same form for every language. */
import type { Place } from '../../runner/observation';
import type { Source } from '../language';

export interface Outline {
  source: Source;
  /** In the order of the text, each before those that are written inside it. */
  declarations: Declaration[];
  /** The user's own files that it imports, by the name that it has for them. */
  imports: Record<string, string[]>;
  /** The package that it says it belongs to, in a language that has them. */
  package?: string;
}

export interface Declaration extends Place {
  /** A `statement` is code that declares nothing. */
  kind: 'import' | 'class' | 'function' | 'variable' | 'statement';
  name: string;
  /** The classes and namespaces that it belongs to, outermost first. */
  owner: string[];
  /** The class or the statement that it is written in. */
  parent?: Declaration;
  /** Its text. Several names that one statement declares all have that statement's. */
  start: number;
  end: number;
  last: number;
  /** Those in its own text, without the declarations inside it. */
  references: Reference[];
  /** A variable's type as written, or else its first value; a function's result; an alias's original. */
  type?: string;
  bases?: string[];
  /** Without `self` or `this`. */
  parameters?: Parameter[];
  returnsValue?: boolean;
  /** A prototype, an abstract method, or a class that is only announced. */
  bodiless?: boolean;
  /** Whether the file offers it to others, in a language where that must be said. */
  exported?: boolean;
  /** Whether the language keeps code outside its class from calling it. */
  hidden?: boolean;
  /** Whether the language uses it without its being named, as it does a constructor. */
  implicit?: boolean;
  /** Whether it runs code while the file loads. */
  runs?: boolean;
  /** Whether it is declared before any of the code around it runs. */
  hoisted?: boolean;
  /** What an import takes its name from. */
  module?: string;
  /** For one of several names in an import: a statement that imports it alone. */
  alone?: string;
}

export interface Parameter {
  name: string;
  type?: string;
  optional?: boolean;
}

/** One use of a name. A variable of the function's own counts only where it is walked as a list. */
export interface Reference {
  name: string;
  /** What stands before its dot: a dotted name, `this`, or nothing for any other expression. */
  receiver?: string;
  /** If it is called: each argument as a name, as `.field`, or else as nothing. */
  arguments?: string[];
  /** Whether it is looped over or indexed, and whether a member is taken from it. */
  walked?: boolean;
  entered?: boolean;
  /** Whether a statement assigns to it or into it, or begins with it. */
  changed?: boolean;
  local?: boolean;
}

/** The name by which a row and `--entry` know a function: `name`, or `Owner.name`. */
export function pathOf({ owner, name }: Pick<Declaration, 'owner' | 'name'>): string {
  return [...owner, name].join('.');
}

export function placeOf({ file, line }: Place): Place {
  return { file, line };
}

export function lastName(path: string): string {
  return path.slice(path.lastIndexOf('.') + 1);
}

export function coversPlace({ file, line, last }: Declaration, place: Place): boolean {
  return file === place.file && line <= place.line && place.line <= last;
}

/** A declaration, then those that it is written in, from the inside out. */
export function withParents(declaration: Declaration): Declaration[] {
  return declaration.parent ? [declaration, ...withParents(declaration.parent)] : [declaration];
}

/** All that can be reached from some items, and they themselves. */
export function closure<Item>(
  start: Iterable<Item>,
  next: (item: Item) => Iterable<Item>,
): Set<Item> {
  const reached = new Set(start);
  for (const item of reached) for (const each of next(item)) reached.add(each);
  return reached;
}

export function groupBy<Item, Key>(items: Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return groups;
}

export function addTo<Item, Key>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}
