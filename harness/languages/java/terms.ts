import type { Terms } from '../../runner/terms';

export const TERMS: Terms = {
  nothing: ['null'],
  list: 'list',
  map: 'map',
  value: 'val',
  neighbors: 'neighbors',
  threw: 'threw',
  lasting: 'a static field',
  hints: {
    ConcurrentModificationException:
      'a list or a map must not change during a loop over it, or during its own computeIfAbsent.',
    UnsupportedOperationException:
      'a list that is added to must be one that can grow, as an ArrayList can. Those of List.of, Arrays.asList and toList cannot.',
  },
};
