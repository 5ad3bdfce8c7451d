import vm from 'node:vm';
import { NODE_CLASS_NAMES } from '../../entries';
import type { Materials } from '../linked';
import { Node } from '../node';
import { markOutside } from './footprint';
import type { Output } from './output';

/** A global object, furnished as the online judge's is, and a way to run code under it. */
export interface Realm extends Materials {
  global: Record<string, unknown>;
  evaluate(code: string, options?: vm.ScriptOptions): unknown;
}

/** The online judge's libraries: the globals that each package gives. */
const LIBRARIES = {
  '@datastructures-js/queue': ['Queue'],
  '@datastructures-js/deque': ['Deque'],
  '@datastructures-js/stack': ['Stack'],
  '@datastructures-js/priority-queue': ['PriorityQueue', 'MinPriorityQueue', 'MaxPriorityQueue'],
};

/** Node's own globals, which a new context lacks. */
const NODE_GLOBALS = [
  ...['structuredClone', 'queueMicrotask', 'performance', 'crypto', 'atob', 'btoa'],
  ...[
    'setTimeout',
    'setInterval',
    'setImmediate',
    'clearTimeout',
    'clearInterval',
    'clearImmediate',
  ],
  ...['Buffer', 'URL', 'URLSearchParams', 'TextEncoder', 'TextDecoder', 'AbortController'],
  ...['EventTarget', 'Event', 'MessageChannel'],
];

/** A realm of the attempt's own: whatever it patches or leaves in globals goes when the realm does. */
export function newRealm(output: Output): Realm {
  // Globals are slow in a contextified object, which Node does without from 20.18 on.
  const context = vm.createContext(vm.constants?.DONT_CONTEXTIFY);
  const realm = furnish((code, options) => vm.runInContext(code, context, options), output);
  for (const name of NODE_GLOBALS) provide(realm, name, () => Reflect.get(globalThis, name));
  realm.global.global = realm.global;
  return realm;
}

/** This process's own realm, where code runs at its true speed. */
export function mainRealm(output: Output): Realm {
  return furnish((code, options) => vm.runInThisContext(code, options), output);
}

function furnish(evaluate: Realm['evaluate'], output: Output): Realm {
  const global = evaluate('globalThis') as Realm['global'];
  const realm = {
    global,
    evaluate,
    Node: evaluate(`(${Node})`) as typeof Node,
    Array: global.Array as ArrayConstructor,
  };
  const quietProcess = Object.create(process, {
    stdout: { value: output.stream },
    stderr: { value: output.stream },
    send: { value: () => true },
  }) as NodeJS.Process;
  global.console = output.newConsole();
  provide(realm, 'process', () => quietProcess);
  for (const name of NODE_CLASS_NAMES) global[name] = realm.Node;
  provide(realm, '_', () => require('lodash'));
  for (const [library, names] of Object.entries(LIBRARIES)) {
    for (const name of names) provide(realm, name, () => require(library)[name]);
  }
  return realm;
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
