import vm from 'node:vm';
import { NODE_CLASS_NAMES } from '../../front-end/names';
import type { Fields } from '../code';
import type { Materials } from '../linked';
import { markOutside } from './footprint';
import { LIBRARIES, nodeClassSource, structuredCloneFor } from './judges-globals';
import type { Output } from './output';
import { processFor } from './own-process';

/** A global object, furnished as the online judge's is, and a way to run code under it. */
export interface Realm extends Materials {
  global: Record<string, unknown>;
  evaluate(code: string, options?: vm.ScriptOptions): unknown;
}

/** Node's own globals, which a new context lacks. */
const NODE_GLOBALS = [
  ...['queueMicrotask', 'performance', 'crypto', 'atob', 'btoa'],
  ...[
    'setTimeout',
    'setInterval',
    'setImmediate',
    'clearTimeout',
    'clearInterval',
    'clearImmediate',
  ],
  ...['Buffer', 'URL', 'URLSearchParams', 'TextEncoder', 'TextDecoder', 'AbortController'],
  ...['EventTarget', 'Event', 'MessageChannel', 'navigator', 'WebSocket'],
].filter((name) => name in globalThis);

/** Making a list, and readying it to hold objects, are both slow from another realm. */
const NEW_LIST = `((List) => (length) => {
  const list = new List(length);
  if (length > 0) list[0] = null;
  return list;
})(Array)`;

/** A realm of the attempt's own: whatever it patches or leaves in globals goes when the realm does. */
export function newRealm(output: Output): Realm {
  // Globals are slow in a contextified object, which Node does without from 20.18 on.
  const context = vm.createContext(vm.constants?.DONT_CONTEXTIFY);
  const realm = furnish((code, options) => vm.runInContext(code, context, options), output);
  for (const name of NODE_GLOBALS) provide(realm, name, () => Reflect.get(globalThis, name));
  provide(realm, 'structuredClone', () => structuredCloneFor(context));
  // Node adds this to its own realm, where the engine lacks it.
  (realm.global.Symbol as { dispose?: symbol }).dispose ??= Symbol.dispose;
  realm.global.global = realm.global;
  return realm;
}

/** This process's own realm, where code runs at its true speed. */
export function mainRealm(output: Output): Realm {
  return furnish((code, options) => vm.runInThisContext(code, options), output);
}

function furnish(evaluate: Realm['evaluate'], output: Output): Realm {
  const global = evaluate('globalThis') as Realm['global'];
  const newList = evaluate(NEW_LIST);
  const realm = { global, evaluate, newList } as Realm;
  global.console = output.newConsole();
  provide(realm, 'process', () => processFor(output));
  provide(realm, '_', () => require('lodash'));
  for (const [library, names] of Object.entries(LIBRARIES)) {
    const id = `@datastructures-js/${library}`;
    for (const name of names) provide(realm, name, () => require(id)[name]);
  }
  return realm;
}

/** A name with a dot in it is that of a missing module's class. */
export function giveNodeClass(realm: Realm, fields: Fields, otherNames: string[]): void {
  realm.fields = fields;
  realm.Node = realm.evaluate(nodeClassSource(fields)) as Realm['Node'];
  for (const name of [...NODE_CLASS_NAMES, ...otherNames]) {
    const [first, ...rest] = name.split('.');
    realm.global[first] = rest.reduceRight<unknown>(
      (inner, each) => ({ [each]: inner }),
      realm.Node,
    );
  }
}

/** Defines a global that is fetched from outside when first used, and that the attempt may assign to. */
function provide({ global }: Realm, name: string, fetch: () => unknown): void {
  const set = (value: unknown): unknown => {
    Object.defineProperty(global, name, { value, writable: true, configurable: true });
    return value;
  };
  const get = (): unknown => {
    markOutside();
    return set(fetch());
  };
  Object.defineProperty(global, name, { get, set, configurable: true });
}
