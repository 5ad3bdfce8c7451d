import { generateGraph } from '../../cases/generate';
import { Node } from '../../harness/languages/javascript/node';
import { copyAll, spoiled, verdict } from '../support/in-process';

const PAIR = [[2], [1]];
const PATH = [[2], [1, 3], [2]];
const TRIANGLE = [
  [2, 3],
  [1, 3],
  [1, 2],
];

function expectFault(fault, kind, message, hint) {
  expect(fault).toMatchObject({ kind, message, hint: expect.stringContaining(hint) });
}

test.each([
  [undefined, 'undefined', 'only the empty graph'],
  [null, 'null', 'only the empty graph'],
  [[], 'an array', 'is one node'],
  [Promise.resolve(), 'a promise', 'async'],
  [new Map(), 'a Map', 'a node is an object'],
  ['1', 'the string "1"', 'a node is an object'],
  [{ val: 1, next: [] }, 'an object with the keys val, next', 'a node is an object'],
])('says that %p is no node', (result, words, hint) => {
  expectFault(
    verdict({ graph: PAIR }, () => result),
    'not-a-node',
    `You returned ${words}, not the copy of node 1.`,
    hint,
  );
});

test('wants null or undefined for the empty graph', () => {
  const on = (result) => verdict({ graph: [] }, () => result);
  expect([on(null), on(undefined)]).toEqual([undefined, undefined]);
  expectFault(
    on(new Node()),
    'not-a-node',
    'For the empty graph you returned a node, not null.',
    'null',
  );
  expect(on([]).message).toBe('For the empty graph you returned an array, not null.');
});

// Each row spoils a correct copy `c` of the path 1 – 2 – 3, whose originals are `o`.
test.each([
  [
    (c) => (c[2].neighbors = new Set()),
    'not-a-node',
    'The copy of node 2 has a Set as its neighbors, not an array.',
    'an array called',
  ],
  [
    (c) => c[2].neighbors.push(3),
    'not-a-node',
    'The copy of node 2 has the number 3 among its neighbours, where a node belongs.',
    'each item',
  ],
  [
    (c) => Object.assign(c[1], { val: 9, neighbors: null }),
    'not-a-node',
    'The node you returned has null as its neighbors, not an array.',
    'a node is',
  ],
  [
    (c, o) => ({ returns: o[1] }),
    'shared-node',
    "You returned the input's node 1 itself, not a copy of it.",
    'must be a new node',
  ],
  [
    (c, o) => (c[2].neighbors[1] = o[3]),
    'shared-node',
    "The copy of node 2 points to the input's node 3 itself, not a copy of it.",
    'never the originals',
  ],
  [
    (c, o) => Object.defineProperty(c[3], 'val', { get: () => o[3].val }),
    'shared-node',
    'The copy of node 3 changes when the input does: it is a view of the original, not a copy.',
    'its own value',
  ],
  [
    (c) => (c[3].neighbors = c[1].neighbors),
    'shared-list',
    'The copy of node 3 has the very same neighbors array as the copy of node 1.',
    'of its own',
  ],
  [
    (c, o) => (o[2].neighbors = c[2].neighbors),
    'shared-list',
    "The copy of node 2 has the very same neighbors array as the input's node 2.",
    'of its own',
  ],
  [
    (c, o) => ([c[3].neighbors, o[3].neighbors] = [o[3].neighbors.fill(c[2]), [o[2]]]),
    'shared-list',
    "The copy of node 3 has the very same neighbors array as the input's node 3.",
    'of its own',
  ],
  [
    (c, o) => (o[1].val = 0),
    'input-changed',
    "The value of the input's node 1 is 0 after the call.",
    'still have its val',
  ],
  [
    (c, o) => o[2].neighbors.reverse(),
    'input-changed',
    "The neighbours of the input's node 2 were [1,3] before the call, and are [3,1] after it.",
    'same order',
  ],
  [
    (c, o) => o[3].neighbors.push(c[3], null),
    'input-changed',
    "The neighbours of the input's node 3 were [2] before the call, and are [2,the copy of node 3,null] after it.",
    'same order',
  ],
  [
    (c, o) => (o[3].neighbors = null),
    'input-changed',
    "The neighbours of the input's node 3 were [2] before the call, and are null after it.",
    'same order',
  ],
  [
    (c) => (c[2].val = '2'),
    'wrong-value',
    'The copy of node 2 has the string "2" as its value, not 2.',
    'val of its own original',
  ],
  [
    (c) => (c[3].val = 1),
    'wrong-value',
    'The copy of node 3 has 1 as its value, not 3.',
    'val of its own original',
  ],
  [
    (c) => c[3].neighbors.push(new Node(2.5)),
    'wrong-value',
    'A node of the copy has 2.5 as its value, which no node of the input has.',
    'val of its own original',
  ],
  [
    (c) => (c[3].neighbors = [new Node(2, [c[1], c[3]])]),
    'duplicate-node',
    'Node 2 was copied twice: the copy of node 3 points to a second copy of node 2, not to the one that the copy of node 1 lists first. Printed by value the two graphs look the same.',
    'has one copy',
  ],
  [
    (c) => c[2].neighbors.push(new Node(1), new Node(1)),
    'duplicate-node',
    'Node 1 was copied 3 times: the copy of node 2 points to a second copy of node 1, not to the one you returned.',
    'has one copy',
  ],
  [
    (c) => ({ returns: c[3] }),
    'wrong-start',
    'You returned the copy of node 3, not that of node 1.',
    'was given',
  ],
  [
    (c) => c[3].neighbors.push(c[1]),
    'wrong-neighbors',
    'The copy of node 3 lists node 1, which the original does not.',
    'and no others',
  ],
  [
    (c) => [c[2].neighbors.reverse(), (c[3].neighbors = [c[1]])],
    'wrong-neighbors',
    'The copy of node 3 lists node 1, which the original does not.',
    'and no others',
  ],
  [
    (c) => c[3].neighbors.push(c[2]),
    'wrong-neighbors',
    'The copy of node 3 lists node 2 more often than the original does.',
    'just as often',
  ],
  [
    (c) => c[3].neighbors.pop(),
    'wrong-neighbors',
    'The copy of node 3 does not list node 2: the edge goes one way only.',
    'every one of',
  ],
  [
    (c) => c[2].neighbors.pop(),
    'wrong-neighbors',
    'The copy of node 2 does not list node 3, and the copy has no such node.',
    'every one of',
  ],
])('explains spoiling %#', (spoil, kind, message, hint) => {
  expectFault(verdict({ graph: PATH }, spoiled(spoil)), kind, message, hint);
});

test('tells an edge that is gone from one that is there too few times', () => {
  const cut = spoiled((c) => [c[2].neighbors.pop(), c[3].neighbors.pop()]);
  expect(verdict({ graph: TRIANGLE }, cut).message).toBe(
    'The copy of node 2 does not list node 3.',
  );
  const doubled = [
    [2, 2],
    [1, 1],
  ];
  expect(
    verdict(
      { graph: doubled },
      spoiled((c) => c[2].neighbors.pop()),
    ).message,
  ).toBe('The copy of node 2 lists node 1 less often than the original does.');
});

test('sees a lone node lose its list, and cuts a long list short', () => {
  expect(
    verdict(
      { graph: [[]] },
      spoiled((c, o) => (o[1].neighbors = null)),
    ).kind,
  ).toBe('input-changed');
  const star = verdict(
    { graph: generateGraph('star', 14) },
    spoiled((c, o) => o[1].neighbors.pop()),
  );
  expect(star.message).toMatch(
    '12,13,…] before the call, and are [2,3,4,5,6,7,8,9,10,11,12,13] after',
  );
});

test('gives up on a copy that never ends', () => {
  const endless = (node) => ({
    val: node.val,
    get neighbors() {
      return node.neighbors.map(endless);
    },
  });
  const chain = (val) => new Node(val, []);
  const long = () =>
    Array.from({ length: 5000 }).reduce(
      (next, _, index) => Object.assign(chain(2 - (index % 2)), { neighbors: [next] }),
      chain(1),
    );
  expect(verdict({ graph: PAIR }, endless).kind).toBe('shared-node');
  expect(verdict({ graph: PAIR }, long).message).toMatch('Node 1 was copied again and again');
});

describe('beyond the kata', () => {
  const correct = spoiled(() => {});

  test('order matters only when asked for', () => {
    const reversed = spoiled((c) => c[2].neighbors.reverse());
    expect([
      verdict({ graph: PATH }, reversed),
      verdict({ graph: PATH, ordered: true }, correct),
    ]).toEqual([undefined, undefined]);
    expectFault(
      verdict({ graph: PATH, ordered: true }, reversed),
      'wrong-neighbors',
      'The copy of node 2 lists its neighbours in another order.',
      'in the order of',
    );
  });

  test('the start and the values may be others', () => {
    const testCase = { graph: PATH, start: 2, values: [0, -7, 2 ** 40] };
    expect(verdict(testCase, correct)).toBeUndefined();
    expect(
      verdict(
        testCase,
        spoiled((c) => ({ returns: c[0] })),
      ).message,
    ).toBe('You returned the copy of node 0, not that of node -7.');
  });

  test('two calls must share nothing', () => {
    expect(verdict({ graph: PAIR, twice: true }, correct)).toBeUndefined();
    let kept;
    expectFault(
      verdict({ graph: PAIR, twice: true }, (node) => (kept ??= correct(node))),
      'shared-node',
      'The second call reused the copy of node 1 from the first.',
      'new nodes of its own',
    );
    const empty = [];
    expectFault(
      verdict({ graph: [[]], twice: true }, () => new Node(1, empty)),
      'shared-list',
      'The second call reused the array of the copy of node 1 from the first.',
      'of its own',
    );
  });

  test('nodes that share values are matched by their links', () => {
    const graph = [[2, 3], [1], [1, 4], [3]];
    const after = (spoil) =>
      verdict({ graph, values: [1, 1, 1, 2] }, (node) => {
        const copies = [...copyAll(node).values()];
        spoil(...copies);
        return copies[0];
      });
    const other = 'The copy has other values or links than the input.';
    expect(after((a) => a.neighbors.reverse())).toBeUndefined();
    expectFault(
      after((a, b, c, d) => (d.val = 1)),
      'wrong-neighbors',
      other,
      'still two nodes',
    );
    expect(after((a, b) => b.neighbors.pop()).message).toBe(other);
    expect(after((a, b, c) => (b.neighbors = [c])).message).toBe(other);
    expect(after((a) => (a.neighbors = []))).toMatchObject({
      kind: 'wrong-neighbors',
      message: 'The copy has 1 node, not 4.',
    });
    expect(after((a) => a.neighbors.push(new Node(1)))).toMatchObject({
      kind: 'duplicate-node',
      message: 'The copy has 5 nodes, not 4.',
    });
  });
});

// In an observation of the pair, the input's nodes are 0 and 1, and the copies follow.
test.each([
  ['no node', () => ({ returns: 0 }), { type: 'result' }],
  ['the input', (_, input) => ({ returns: input[1] }), { type: 'result' }],
  ['another start', (copy) => ({ returns: copy[2] }), { type: 'result' }],
  ['no list', (copy) => (copy[2].neighbors = null), { type: 'no-list', node: 3 }],
  ['a stray item', (copy) => copy[2].neighbors.push(7), { type: 'item', node: 3, index: 1 }],
  [
    'an original',
    (copy, input) => copy[2].neighbors.push(input[1]),
    { type: 'item', node: 3, index: 1 },
  ],
  [
    'one list',
    (copy) => (copy[2].neighbors = copy[1].neighbors),
    { type: 'shared-list', node: 3, other: 2 },
  ],
  [
    'a view',
    (copy, input) => Object.defineProperty(copy[2], 'val', { get: () => input[2].val }),
    { type: 'view', node: 3 },
  ],
  ['a changed value', (_, input) => (input[2].val = 7), { type: 'input', node: 1 }],
  ['a changed list', (_, input) => input[2].neighbors.pop(), { type: 'input', node: 1 }],
  ['a wrong value', (copy) => (copy[2].val = 7), { type: 'value', node: 3, original: 1 }],
  [
    'a second copy',
    (copy) => (copy[2].neighbors = [new Node(1)]),
    { type: 'twice', node: 4, other: 2 },
  ],
  [
    'an extra link',
    (copy) => copy[2].neighbors.push(copy[1]),
    { type: 'extra', node: 3, index: 1 },
  ],
  ['a missing link', (copy) => copy[2].neighbors.pop(), { type: 'missing', node: 3, original: 0 }],
])('says where the flaw is in a copy with %s', (_, spoil, flaw) => {
  expect(verdict({ graph: PAIR }, spoiled(spoil)).flaw).toEqual(flaw);
});

test('the flaw in a node for the empty graph is the result', () => {
  expect(verdict({ graph: [] }, () => new Node(1)).flaw).toEqual({ type: 'result' });
});

test.each([
  ["has its original's list", (copy, input) => (copy[1].neighbors = input[1].neighbors), true],
  ['only links an original', (copy, input) => copy[1].neighbors.push(input[2]), false],
  [
    "links an original, while another has an original's list",
    (copy, input) => {
      copy[1].neighbors.push(input[2]);
      copy[2].neighbors = input[2].neighbors;
    },
    false,
  ],
])('a copy that %s is called shallow, or not', (_, spoil, shallow) => {
  expect(verdict({ graph: PAIR }, spoiled(spoil)).hint.includes('is shallow')).toBe(shallow);
});
