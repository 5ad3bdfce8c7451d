import { picture } from '../../harness/judge/picture';
import { Node } from '../../harness/languages/javascript/node';
import { TERMS } from '../../harness/languages/javascript/terms';
import { observe, spoiled } from '../support/in-process';

const PATH = [[2], [1, 3], [2]];
const draw = (attempt) => picture(PATH, observe({ graph: PATH }, attempt), TERMS);
const summary = ({ name, mark, links, extra, missing }) =>
  [
    name,
    ...(mark ? [`(${mark})`] : []),
    '→',
    ...links,
    ...extra.map((each) => `+${each}`),
    ...missing.map((each) => `-${each}`),
  ].join(' ');

test.each([
  [() => {}, '1 → 2; 2 → 1 3; 3 → 2', PATH],
  [
    (c, o) => (c[3].neighbors = [o[2]]),
    '1 → 2; 2 → 1 3; 3 → 2*; 2* (shared) → 1* 3*; 1* (shared) → 2*; 3* (shared) → 2*',
    PATH,
  ],
  [
    (c, o) => Object.defineProperty(c[3], 'val', { get: () => o[3].val }),
    '1 → 2; 2 → 1 3*; 3* (shared) → 2',
    PATH,
  ],
  [(c) => (c[3].neighbors = c[1].neighbors), '1 → 2; 2 → 1 3†; 3† (shared-list) → 2', PATH],
  [(c) => (c[2].neighbors[0] = new Node(1)), '1 → 2; 2 → 1′ 3; 1′ (duplicate) → -2; 3 → 2', PATH],
  [(c) => c[2].neighbors.pop(), '1 → 2; 2 → 1 -3; 3 (missing) →', [[2], [1]]],
  [(c) => c[3].neighbors.push(c[1]), '1 → 2; 2 → 1 3; 3 → 2 1 +1', [[2], [1, 3], [2, 1]]],
  [(c) => (c[3].val = '3'), '1 → 2; 2 → 1 "3"; "3" (wrong) → 2', null],
  [(c) => (c[3].val = 4), '1 → 2; 2 → 1 4; 4 (wrong) → 2', null],
  [(c) => (c[3].val = 0), '1 → 2; 2 → 1 0; 0 (wrong) → 2', null],
  [(c) => (c[3].val = 2.5), '1 → 2; 2 → 1 2.5; 2.5 (wrong) → 2', null],
  [(c) => c[3].neighbors.push(undefined, []), '1 → 2; 2 → 1 3; 3 → 2 undefined <an array>', null],
  [(c) => (c[3].neighbors = null), '1 → 2; 2 → 1 3; 3 → -2', null],
])('marks spoiling %#', (spoil, nodes, byValue) => {
  const drawn = draw(spoiled(spoil));
  expect([drawn.nodes.map(summary).join('; '), drawn.byValue]).toEqual([nodes, byValue]);
});

test('tells many copies of one node apart', () => {
  const { nodes } = draw(
    () =>
      new Node(
        1,
        [1, 1, 1, 1].map((val) => new Node(val)),
      ),
  );
  expect(nodes[0].links).toEqual(['1′', '1″', '1‴', '1′4']);
  expect(nodes[0].extra).toEqual(['1', '1', '1', '1']);
});

test('has words for a result that is no node', () => {
  expect(draw(() => null)).toEqual({ instead: 'null', nodes: [], byValue: [] });
  expect(draw(() => undefined).byValue).toEqual([]);
  expect(draw(() => 'null')).toEqual({ instead: '"null"', nodes: [], byValue: null });
  expect(draw(() => ({ null: 1 })).byValue).toBeNull();
});
