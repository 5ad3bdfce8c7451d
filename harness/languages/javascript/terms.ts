import type { Terms } from '../../runner/terms';

export const TERMS: Terms = {
  nothing: ['null', 'undefined'],
  list: 'array',
  map: 'map',
  value: 'val',
  neighbors: 'neighbors',
  threw: 'threw',
  hints: [
    {
      kind: 'not-a-node',
      when: /^You returned undefined/,
      hint: 'end the function by returning the copy of the node you were given.',
    },
    {
      kind: 'not-a-node',
      when: /you returned a promise/i,
      hint: 'return the copy itself: the function must not be async.',
    },
    {
      kind: 'wrong-value',
      when: /has the string/,
      hint: 'for…in and Object.keys give keys as strings. Take the value from the original node.',
    },
    {
      kind: 'input-changed',
      when: /^The neighbours/,
      hint: "only read the input's lists: sort, reverse, push, pop and shift all change an array in place.",
    },
    {
      kind: 'threw',
      when: /Access to this API has been restricted/,
      hint: 'an attempt may not write files or start processes.',
    },
    {
      kind: 'threw',
      when: /circular structure/,
      hint: 'JSON cannot hold a cycle, and every edge is one: it leads there and back. Walk the graph, and copy each node once.',
    },
    {
      kind: 'threw',
      when: /is not defined/,
      hint: 'nothing of that name is in scope there. Check its spelling, and where it is declared.',
    },
    {
      kind: 'threw',
      when: /before initialization/,
      hint: 'that name is used before its let or const has run. Declare it earlier, or see whether it hides an outer one.',
    },
    {
      kind: 'threw',
      when: /to constant variable/,
      hint: 'a const cannot be set again. Declare it with let.',
    },
    {
      kind: 'threw',
      when: /is not iterable/,
      hint: "for…of and ... need an array, a map or a set. A node's array is its neighbors.",
    },
    { kind: 'crashed', hint: 'return from the function, and take out any process.exit().' },
  ],
};
