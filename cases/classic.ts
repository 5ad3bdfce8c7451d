import type { Graph } from './graph';

/** The examples that every write-up of the kata uses. */
// prettier-ignore
export const CLASSIC: Graph[] = [
  [],
  [[]],
  [[2], [1]],
  [[2], [1, 3], [2]],
  [[2, 3], [1, 3], [1, 2]],
  [[2, 4], [1, 3], [2, 4], [1, 3]],
];
