/** `clone-graph-kata/jest`: gives a test file `toClone`, and the online judge's globals. */
import { expect } from '@jest/globals';
import type { Graph } from '../../cases/graph';
import { bundle } from '../home';
import { NODE_CLASS_NAMES } from '../languages/front-end/names';
import { LIBRARIES } from '../languages/javascript/host/judges-globals';
import { toCloneWith } from './to-clone';

interface CloneMatchers<R> {
  /** Builds the graph from its adjacency list, calls the function on node 1, and judges the copy. */
  toClone(graph: Graph): R;
}

/* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-empty-object-type -- Matchers are typed by merging. */
declare global {
  namespace jest {
    interface Matchers<R> extends CloneMatchers<R> {}
  }
}

declare module 'expect' {
  interface Matchers<R> extends CloneMatchers<R> {}
}

/** The very class that `clone-graph-kata` exports, so that `instanceof` holds. */
const { Node } = require(bundle('index'));

/** Defines a global that is loaded when first used, unless the environment has one of that name. */
function provide(name: string, load: () => unknown): void {
  if (name in globalThis) return;
  const set = (value: unknown): unknown => {
    Object.defineProperty(globalThis, name, { value, writable: true, configurable: true });
    return value;
  };
  Object.defineProperty(globalThis, name, { get: () => set(load()), set, configurable: true });
}

for (const name of NODE_CLASS_NAMES) provide(name, () => Node);
provide('_', () => require('lodash'));
for (const [library, names] of Object.entries(LIBRARIES)) {
  for (const name of names) provide(name, () => require(`@datastructures-js/${library}`)[name]);
}

expect.extend({ toClone: toCloneWith(Node) });
