import type { Terms } from '../../runner/terms';

export const TERMS: Terms = {
  nothing: ['null'],
  list: 'list',
  map: 'map',
  value: 'val',
  neighbors: 'neighbors',
  threw: 'threw',
  hints: [
    {
      kind: 'threw',
      when: /ConcurrentModificationException/,
      hint: "a list or map was changed in the middle of a loop over it, or of its computeIfAbsent. Add to the copy's list, not the original's, and put a copy in the map before you recurse.",
    },
    {
      kind: 'threw',
      when: /UnsupportedOperationException/,
      hint: 'lists from List.of, Arrays.asList and toList cannot grow. Use a new ArrayList.',
    },
    {
      kind: 'threw',
      when: /because the return value of "[\w.]*Map\.get\(/,
      hint: 'the map has no copy under that key yet. Put the copy there before you read it.',
    },
    {
      kind: 'threw',
      when: /because "[^"]*\.neighbou?rs" is null/,
      hint: "that node's list was never made. Give each copy a new ArrayList.",
    },
    {
      kind: 'not-a-node',
      when: /has null as its/,
      hint: 'give each copy a new ArrayList, even when it stays empty.',
    },
    {
      kind: 'state-leak',
      hint: 'a static field outlives the call. Drop the word static, or make the map inside cloneGraph.',
    },
    {
      kind: 'crashed',
      when: /System\.exit/,
      hint: 'return from the method, and take out System.exit.',
    },
  ],
};
