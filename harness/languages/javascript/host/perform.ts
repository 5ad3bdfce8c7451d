import type { Case } from '../../../../cases/case';
import type { Observation } from '../../../runner/observation';
import { buildNodes, type Materials } from '../linked';
import type { Entry } from './candidates';
import { Observer } from './observe';

/** Builds a case's input, calls the attempt on it, and writes down what came of that. */
export function perform(entry: Entry, testCase: Case, realm: Materials): Observation {
  const input = buildNodes(testCase, realm);
  if (testCase.frozen) {
    for (const node of input) Object.freeze(Object.freeze(node).neighbors);
  }
  const observer = new Observer(input);
  const start = input[(testCase.start ?? 1) - 1] ?? null;
  const clone = entry.open();
  return observer.observe(testCase.twice ? [clone(start), clone(start)] : [clone(start)]);
}
