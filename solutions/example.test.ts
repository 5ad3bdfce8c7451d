// `npm test` runs each test file in this folder. Copy this one, and import your own attempt.
// To debug, set a breakpoint in the attempt and choose "debug this test" in your editor.
import { generateGraph } from 'clone-graph-kata';
import { cloneGraph } from './bfs';

test('copies two nodes that list each other', () => {
  expect(cloneGraph).toClone([[2], [1]]);
});

test('copies a long cycle', () => {
  expect(cloneGraph).toClone(generateGraph('cycle', 100));
});

test('handing back the input is no copy', () => {
  expect((node: unknown) => node).not.toClone([[]]);
});
