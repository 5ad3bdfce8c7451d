import type { Terms } from '../../runner/terms';

export const TERMS: Terms = {
  nothing: ['None'],
  list: 'list',
  map: 'dict',
  value: 'val',
  neighbors: 'neighbors',
  threw: 'raised',
  lasting: 'a global, a class attribute or a default argument',
  hints: {
    'a coroutine': 'the result must be the copy itself, which an async function never returns.',
    'a generator':
      'a generator is lazy, and copies nothing until it is read. A copy must be whole when it is returned.',
    'a map object':
      'map(…) is lazy, and copies nothing until it is read. A copy must be whole when it is returned.',
    EOFError: 'there is no standard input to read: the graph arrives as the argument.',
    NameError:
      'a name can be used only as it is spelt, and where it is in scope. A method or an attribute needs self. before it.',
    UnboundLocalError:
      'a function that assigns to a name has its own variable of that name, which must be set before it is read, unless it is declared nonlocal.',
  },
};
