import type { Terms } from '../../runner/terms';

export const TERMS: Terms = {
  nothing: ['nullptr'],
  list: 'vector',
  map: 'map',
  value: 'val',
  neighbors: 'neighbors',
  threw: 'threw',
  copiesArguments: true,
  lasting: 'a global or a static variable',
  hints: {
    'stored-nothing':
      "a map's [] stores nullptr under a key that it lacks, so the test must come before it.",
    dangling: 'a copy must outlive the function that makes it, as one that is made with new does.',
    freed:
      'a node must not be freed while it is in use: the copy belongs to the caller. A vector that grows also frees what its items were in.',
    wild: 'a pointer needs a value before it is used: nullptr, or the address of a node.',
    index:
      'an index must be below the size of its array or vector. Values run from 1 to 100, and a new vector is empty.',
    empty: 'an item can be read or popped only while the container has one.',
    'no-return': 'each path through a function that is not void must end with a return.',
  },
};
