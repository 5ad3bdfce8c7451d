import { types } from 'node:util';

/** What is done to a table, with the values themselves. */
export type Use =
  | { type: 'table'; size?: number }
  | { type: 'look-up'; key: unknown; as?: string; hit: boolean; found?: unknown }
  | { type: 'store'; key: unknown; as?: string; value?: unknown; at?: number }
  | { type: 'remove'; key: unknown; at?: number };

type Meaning = (args: unknown[], result: unknown, table: object) => Use[];

const END = -1;

const asks: Meaning = ([key], result) => [{ type: 'look-up', key, hit: result === true }];
const owns: Meaning = ([key], hit) => [
  { type: 'look-up', key, as: textOf(key), hit: hit === true },
];
const appends: Meaning = (args) => args.map((key) => ({ type: 'store', key, at: END }));
const prepends: Meaning = (args) => args.map((key, at) => ({ type: 'store', key, at }));
const pops: Meaning = (_, key) => (key === undefined ? [] : [{ type: 'remove', key, at: END }]);
const shifts: Meaning = (_, key) => (key === undefined ? [] : [{ type: 'remove', key, at: 0 }]);
const rearranges: Meaning = (_args, _result, table) => startOf(table);

const KEYED: Record<string, Meaning> = {
  has: asks,
  get: ([key], found) => [{ type: 'look-up', key, hit: found !== undefined, found }],
  set: ([key, value]) => [{ type: 'store', key, value }],
  add: ([key]) => [{ type: 'store', key }],
  delete: ([key], result) => (result ? [{ type: 'remove', key }] : []),
  clear: rearranges,
};

const ORDERED: Record<string, Meaning> = {
  includes: asks,
  indexOf: ([key], index) => [{ type: 'look-up', key, hit: index !== -1 }],
  hasOwnProperty: owns,
  ...{ push: appends, enqueue: appends, pushBack: appends, unshift: prepends, pushFront: prepends },
  ...{ pop: pops, popBack: pops, shift: shifts, dequeue: shifts, popFront: shifts },
  ...{ splice: rearranges, sort: rearranges, reverse: rearranges },
};

export function isKeyed(value: unknown): boolean {
  return [types.isMap, types.isSet, types.isWeakMap, types.isWeakSet].some((is) => is(value));
}

export function isObject(value: unknown): value is Record<PropertyKey, unknown> {
  return typeof value === 'object' && value !== null;
}

function textOf(key: unknown): string | undefined {
  return isObject(key) ? Object.prototype.toString.call(key) : undefined;
}

/** A new table, and what it starts with. Slots that are only held ready do not count. */
export function startOf(table: object): Use[] {
  const size = Array.isArray(table) || types.isTypedArray(table) ? table.length : 0;
  const contents = contentsOf(table);
  return [{ type: 'table', size: size > contents.length ? size : undefined }, ...contents];
}

function contentsOf(table: object): Use[] {
  if (types.isMap(table)) return [...table].map(([key, value]) => ({ type: 'store', key, value }));
  if (types.isSet(table)) return [...table].map((key) => ({ type: 'store', key }));
  return Array.isArray(table) ? appends(table.filter(Boolean), undefined, table) : [];
}

/** A stand-in with one method, which calls the table's own and tells what that did. */
export function spyOnMethod(table: object, name: string, tell: (use: Use) => void): object {
  const meanings = isKeyed(table) ? KEYED : ORDERED;
  if (!Object.hasOwn(meanings, name)) return table;
  const method = Reflect.get(table, name) as unknown;
  if (typeof method !== 'function') return table;
  const spy = (...args: unknown[]): unknown => {
    const result = Reflect.apply(method, table, args) as unknown;
    meanings[name](args, result, table).forEach(tell);
    return result;
  };
  return { [name]: spy };
}

/** An object that is used as a key travels as a symbol, or only its text would reach a stand-in. */
const objectKeys = new Map<PropertyKey, unknown>();

export function asKey(key: unknown): unknown {
  if (!isObject(key)) return key;
  const symbol = Symbol('an object');
  objectKeys.set(symbol, key);
  return symbol;
}

/** A stand-in for `table[key]` and `key in table`. */
export function spyOnIndex(table: object, tell: (use: Use) => void): object {
  const resolve = (given: string | symbol): [PropertyKey, { key: unknown; as?: string }] => {
    const key = objectKeys.get(given) ?? given;
    const name = objectKeys.delete(given) ? String(key) : given;
    const as = key !== given || isKeyed(table) ? String(name) : undefined;
    return [name, { key: typeof key === 'string' && String(+key) === key ? +key : key, as }];
  };
  const traps: ProxyHandler<object> = {
    get(_, given) {
      const [name, key] = resolve(given);
      const found = Reflect.get(table, name) as unknown;
      const hit = found === 0 ? !types.isTypedArray(table) : (found ?? false) !== false;
      tell({ type: 'look-up', ...key, hit, found: hit && found !== true ? found : undefined });
      return found;
    },
    has(_, given) {
      const [name, key] = resolve(given);
      const hit = Reflect.has(table, name);
      tell({ type: 'look-up', ...key, hit });
      return hit;
    },
    set(_, given, value) {
      const [name, key] = resolve(given);
      const done = Reflect.set(table, name, value);
      tell(value === true ? { type: 'store', ...key } : { type: 'store', ...key, value });
      return done;
    },
    deleteProperty(_, given) {
      const [name, { key }] = resolve(given);
      tell({ type: 'remove', key });
      return Reflect.deleteProperty(table, name);
    },
  };
  return new Proxy({}, traps);
}
