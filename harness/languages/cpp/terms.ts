import type { Terms } from '../../runner/terms';

const CRASHES: [RegExp, string][] = [
  [
    /null pointer/,
    "the empty graph arrives as nullptr, and a map's [] gives nullptr for a key that it lacks. Check before you use the pointer.",
  ],
  [/dangling/, 'make each copy with new, so that it outlives the function.'],
  [
    /freed/,
    'delete no node that is still in use: the copy belongs to the caller. A vector that grows also frees what its items were in.',
  ],
  [
    /wild pointer/,
    'give each pointer a value before it is used: nullptr, or a node made with new.',
  ],
  [
    /out of range/,
    'values run from 1 to 100, so a table needs 101 places. A new list is empty: add to it with push_back.',
  ],
  [/empty container/, 'check empty() first, and read an item before you pop it.'],
  [/no return/, 'end each path through the function with a return, or make it void.'],
  [/aborted|divided/, 'print the values on that line, and run it again.'],
  [/exit code/, 'return from the function, and take out any exit().'],
];

export const TERMS: Terms = {
  nothing: ['nullptr'],
  list: 'vector',
  map: 'map',
  value: 'val',
  neighbors: 'neighbors',
  threw: 'threw',
  hints: [
    ...CRASHES.map(([when, hint]) => ({ kind: 'crashed' as const, when, hint })),
    {
      kind: 'threw',
      when: /std::out_of_range/,
      hint: 'at() throws for a key or an index that is not there. Check for it first.',
    },
    {
      kind: 'state-leak',
      hint: 'a global or static variable outlives the call. Make your map a local or an ordinary member, or clear it at the start of each call.',
    },
    {
      kind: 'stack-overflow',
      hint: "record a node's copy before you visit its neighbours, look it up before you recurse, and pass the map by reference.",
    },
  ],
};
