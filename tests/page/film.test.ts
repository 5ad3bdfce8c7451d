import { generateGraph } from '../../cases/generate';
import { neighbourhood } from '../../harness/report/page/drawing/neighbourhood';
import { film } from '../../harness/report/page/player/film';
import { depthFirst, SQUARE } from './traces';

const make = (node, value) => ({ type: 'make', node, value });
const link = (node, to) => ({ type: 'link', node, to });
const returns = (value) => ({ type: 'return', value });
const BOTH = [make(2, 1), make(3, 2)];

function marks({ input, copy }) {
  return Object.entries({ input, copy }).flatMap(([side, { nodes, links }]) => {
    const label = (id) => nodes.find((node) => node.id === id).label;
    return [
      ...nodes.filter(({ mark }) => mark).map((node) => `${side} ${node.label} ${node.mark}`),
      ...links
        .filter(({ mark }) => mark)
        .map(({ from, to, mark }) => `${side} ${label(from)}>${label(to)} ${mark}`),
    ];
  });
}

test.each([
  ['a one-way edge', [...BOTH, link(2, 3), returns(2)], ['copy 2>1 missing']],
  ['a link made twice', [...BOTH, link(2, 3), link(2, 3)], ['copy 1>2 extra']],
  ['no node in a list', [make(2, 1), link(2, 'null')], ['copy null wrong']],
  ['a wrong value', [make(2, 0)], ['copy 0 wrong']],
  ['a value that comes late', [make(2, 0), { type: 'value', node: 2, value: 1 }], []],
  [
    'a list that is shared',
    [...BOTH, { type: 'list', node: 3, items: [], sharedWith: 2 }],
    ['copy 2 shared-list'],
  ],
  [
    'an emptied input',
    [{ type: 'list', node: 0, items: [] }],
    ['input 1 changed', 'input 1>2 missing'],
  ],
  [
    'the input itself',
    [returns(0)],
    ['input 1 shared', 'input 2 shared', 'copy 1* shared', 'copy 2* shared'],
  ],
])('marks %s', (_, steps, expected) => {
  expect(marks(film([[2], [1]], [0, 1], { steps: steps as never, cut: false }).at(-1))).toEqual(
    expected,
  );
});

test('marks nothing at any step of a right call, nor of one that was cut short', () => {
  const steps = depthFirst(SQUARE, 'a.js');
  for (let length = 1; length <= steps.length; length++) {
    const replay = { steps: steps.slice(0, length), cut: length < steps.length };
    expect(film(SQUARE, [0, 1, 2, 3], replay).flatMap(marks)).toEqual([]);
  }
});

test('draws only the first few of endless copies', () => {
  const steps = Array.from({ length: 500 }, (_, index) => make(2 + index, 1));
  const { copy } = film([[2], [1]], [0, 1], { steps: steps as never, cut: true }).at(-1);
  expect(copy.nodes.map(({ label }) => label)).toEqual(['1', '1′', '1″']);
});

test('a neighbourhood is the nearest nodes, and fewer where they are densely linked', () => {
  expect(neighbourhood(generateGraph('path', 100), [50]).slice(0, 5)).toEqual([50, 49, 51, 48, 52]);
  expect(neighbourhood(generateGraph('complete', 100), [50, 700])).toEqual([50, 0, 1, 2, 3, 4, 5]);
});
