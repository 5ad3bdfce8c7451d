import type { Terms } from '../../runner/terms';

export const TERMS: Terms = {
  nothing: ['null', 'undefined'],
  list: 'array',
  map: 'map',
  value: 'val',
  neighbors: 'neighbors',
  threw: 'threw',
  lasting: 'a variable outside the function',
  hints: {
    'a promise': 'the result must be the copy itself, which an async function never returns.',
    ERR_ACCESS_DENIED: 'an attempt may not write files or start processes.',
    ReferenceError:
      'a name can be used only as it is spelt, in the block that declares it, and after its let or const has run.',
  },
};
