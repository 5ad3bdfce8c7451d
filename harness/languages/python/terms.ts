import type { Terms } from '../../runner/terms';

export const TERMS: Terms = {
  nothing: ['None'],
  list: 'list',
  map: 'dict',
  value: 'val',
  neighbors: 'neighbors',
  threw: 'raised',
  hints: [
    {
      kind: 'state-leak',
      when: /shared|same \w+ list|more often/,
      hint: 'a class attribute, a global and a default argument such as neighbors=[] or seen={} are made once, and outlive the call. Make a new list or dict inside the function.',
    },
    {
      kind: 'state-leak',
      hint: 'a class attribute, a global and a default argument such as seen={} are made once, and outlive the call. Make your dict inside the function.',
    },
    {
      kind: 'shared-list',
      when: /as the input's/,
      hint: "give each copy a new list. copy.copy is shallow: it keeps the original's, as Node(node.val, node.neighbors) does.",
    },
    {
      kind: 'shared-list',
      hint: 'give each copy a new list. A default such as neighbors=[] is made once, for all nodes: default to None, and make the list in __init__.',
    },
    {
      kind: 'shared-node',
      when: / points to /,
      hint: 'link each copy to the copies of its neighbours. copy.copy, list(…) and [:] are shallow: they keep the originals.',
    },
    {
      kind: 'not-a-node',
      when: /has (a generator|an? \w+ object) as its/,
      hint: 'a generator or a map(…) is lazy, and copies nothing until it is read. Use a list comprehension, or wrap it in list(…).',
    },
    {
      kind: 'not-a-node',
      when: /^You returned None/,
      hint: 'return the copy of the node you were given; a function that ends without a return gives None. Only the empty graph has None as its copy.',
    },
    {
      kind: 'not-a-node',
      when: /you returned a (coroutine|generator)/i,
      hint: 'return the copy itself: the function must not be async, and must not yield.',
    },
    {
      kind: 'input-changed',
      when: /^The neighbours/,
      hint: "only read the input's lists: sort, reverse, append, pop and += all change a list in place.",
    },
    {
      kind: 'threw',
      when: /an attempt may not/,
      hint: 'take that out: the function only has to return the copy.',
    },
    {
      kind: 'threw',
      when: /EOFError/,
      hint: 'there is no standard input to read: the graph arrives as the argument.',
    },
    {
      kind: 'threw',
      when: /NameError/,
      hint: 'nothing of that name is in scope there. Check its spelling; a method or an attribute needs self. before it.',
    },
    {
      kind: 'threw',
      when: /UnboundLocalError/,
      hint: 'a function that assigns to a name has its own variable of that name. Set it before you read it, or declare it nonlocal.',
    },
    {
      kind: 'threw',
      when: /positional argument/,
      hint: "the call and the def disagree. A method's first parameter is self, which a call does not pass.",
    },
    {
      kind: 'threw',
      when: /unhashable type/,
      hint: 'that cannot be the key of a dict or the item of a set. Use the node or its val; a class with __eq__ needs __hash__ too.',
    },
    {
      kind: 'threw',
      when: /'\w*Node' object is not (iterable|subscriptable)/,
      hint: 'that is one node, not a list. Go through its neighbors, and start a queue with deque([node]).',
    },
    { kind: 'crashed', hint: 'return from the function, and take out any exit() or os._exit().' },
  ],
};
