import { stepSentences } from '../../harness/report/step-text';

const say = (...actions) =>
  stepSentences(
    [[2], [1]],
    actions.map((action) => ({ file: 'a.js', line: 3, ...action })),
  );
const make = (node, value) => ({ type: 'make', node, value });

test.each([
  [{ type: 'line' }, 'Reached line 3.'],
  [{ type: 'call', name: 'dfs', argument: 1 }, "Called dfs with the input's node 2."],
  [{ type: 'call', name: 'dfs' }, 'Called dfs.'],
  [{ type: 'return', value: 'null' }, 'Returned null.'],
  [{ type: 'throw', text: 'Error: no.' }, 'Threw Error: no.'],
  [make(3, 1), 'Made a second copy of node 1.'],
  [make(3, 7), 'Made a node whose value is 7.'],
  [{ type: 'link', node: 2, to: 1 }, "Linked the copy of node 1 to the input's node 2."],
  [{ type: 'list', node: 0, items: [] }, "Set the list of the input's node 1 to an empty list."],
  [{ type: 'list', node: 2, items: 'null' }, 'Set the list of the copy of node 1 to null.'],
  [
    { type: 'list', node: 2, items: [1], sharedWith: 0 },
    "Gave the copy of node 1 the very list that the input's node 1 has.",
  ],
  [{ type: 'property', node: 2, name: 'next' }, 'Gave the copy of node 1 a field called next.'],
  [
    { type: 'look-up', table: 'seen', key: 0, hit: true, found: 2 },
    "Looked up the input's node 1 in seen: found the copy of node 1.",
  ],
  [{ type: 'look-up', table: 'seen', key: '2', hit: false }, 'Looked up 2 in seen: not there.'],
  [{ type: 'store', table: 'seen', key: 0 }, "Put the input's node 1 in seen."],
])('%j', (action, sentence) => {
  expect(say(make(2, 1), action)[1]).toBe(sentence);
});

test('a node is named by the value that it has at the time', () => {
  expect(
    say(make(2, 0), { type: 'value', node: 2, value: 2 }, { type: 'return', value: 2 }),
  ).toEqual([
    'Made a node whose value is 0.',
    'Gave a node whose value is 0 the value 2.',
    'Returned the copy of node 2.',
  ]);
});
