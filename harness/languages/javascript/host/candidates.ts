import { namesTheKata, NODE_CLASS_NAMES } from '../../entries';
import type { Materials } from '../linked';
import type { Node } from '../node';
import type { Instance } from './modules';

type Callable = (...values: unknown[]) => unknown;
type Holder = Record<string, unknown>;

export interface Entry {
  name: string;
  exported: boolean;
  length: number;
  /** Gives a function to call. For a method of a class, each is bound to a new instance. */
  open(input?: Node[]): (node: Node | null) => unknown;
}

interface Binding {
  name: string;
  value: unknown;
  exported: boolean;
}

/** What a loaded file declares, then what it exports. */
function bindingsOf({ declared, exports }: Instance): Binding[] {
  const own = [...declared].map(([name, read]): [string, unknown] => [name, tryTo(read)]);
  const whole: [string, unknown][] = typeof exports === 'function' ? [['default', exports]] : [];
  const exported = [...whole, ...Object.entries(exports ?? {})];
  const values = new Set(exported.map(([, value]) => value));
  return [...own, ...exported].map(([name, value]) => ({
    name: name === 'default' && typeof value === 'function' ? ownName(value) : name,
    value,
    exported: values.has(value),
  }));
}

/** esbuild has a name of its own for a default export that has none. */
function ownName({ name }: { name: string }): string {
  return name === '' || name === 'stdin_default' ? 'default' : name;
}

/** A name may be out of reach: declared in a block that ended early, for one. */
function tryTo<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** Every function in a loaded file that could be its entry point, each under one name. */
export function findEntries(instance: Instance): Entry[] {
  const found = bindingsOf(instance)
    .filter(({ name }) => !NODE_CLASS_NAMES.includes(name))
    .flatMap(entriesIn);
  const entries = new Map<Callable, Entry>();
  const names = new Set<string>();
  for (const [callable, entry] of found) {
    const known = entries.get(callable);
    const better = !known || (namesTheKata(entry.name) && !namesTheKata(known.name));
    if (better && !names.has(entry.name)) entries.set(callable, entry);
    names.add(entry.name);
  }
  return [...entries.values()];
}

function entriesIn({ name, value, exported }: Binding): [Callable, Entry][] {
  const methods = (holder: unknown, self: () => unknown): [Callable, Entry][] =>
    methodsOf(holder)
      .filter(([key]) => /^solution/i.test(name) || namesTheKata(key))
      .map(([key, method]) => {
        const open = (): Callable => {
          const owner = self() as Record<string, Callable>;
          return (node) => owner[key](node);
        };
        return [method, { name: `${name}.${key}`, exported, length: method.length, open }];
      });
  if (typeof value !== 'function') return isPlainObject(value) ? methods(value, () => value) : [];

  const construct = (): unknown => Reflect.construct(value, []);
  // Only a Solution is made on trial, to see the methods that are its fields.
  const sample = /^solution/i.test(name) ? tryTo(construct) : undefined;
  const members = [
    ...methods(sample ?? value.prototype, construct),
    ...methods(value, () => value),
  ];
  if (members.length > 0 && !namesTheKata(name)) return members;
  if (/^class\b/.test(Function.prototype.toString.call(value))) return members;
  const callable = value as Callable;
  return [[callable, { name, exported, length: value.length, open: () => callable }]];
}

/** Not an instance of a class, whose state would outlast a case. */
function isPlainObject(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) === null;
}

/** Own and inherited methods, but for those that every object or function has. */
function methodsOf(holder: unknown): [string, Callable][] {
  const methods: [string, Callable][] = [];
  for (
    let level = holder as Holder;
    level && !isBuiltIn(level);
    level = Object.getPrototypeOf(level)
  ) {
    for (const [key, { value }] of Object.entries(Object.getOwnPropertyDescriptors(level))) {
      if (typeof value === 'function' && key !== 'constructor')
        methods.push([key, value as Callable]);
    }
  }
  return methods;
}

function isBuiltIn(level: object): boolean {
  return Object.hasOwn(level, 'hasOwnProperty') || Object.hasOwn(level, 'bind');
}

/** Makes input nodes instances of the file's own node class, so that they have its methods. */
export function adoptNodeClass(instance: Instance, { Node: ours, fields }: Materials): void {
  const own = bindingsOf(instance).findLast(
    ({ name, value }) =>
      NODE_CLASS_NAMES.includes(name) && typeof value === 'function' && value !== ours,
  );
  const prototype = (own?.value as typeof Node | undefined)?.prototype;
  // Accessors would expect private state that only the file's own constructor sets up.
  if (prototype && !(fields.value in prototype) && !(fields.neighbors in prototype)) {
    Reflect.setPrototypeOf(ours.prototype, prototype);
  }
}
