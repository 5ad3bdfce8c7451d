import type { Case } from '../../../../cases/case';
import type { Observation } from '../../../runner/observation';
import type { Mirrored, Returned } from '../../../runner/protocol';
import { buildNodes, type Materials } from '../linked';
import type { Node } from '../node';
import type { Entry } from './attempt';
import { Input } from './input';
import { mirrors } from './mirror';
import { Observer } from './observe';

/** An input, and what calls on it returned. */
export interface Performance {
  input: Input;
  results: unknown[];
}

/** Builds a case's input, and calls the attempt on it. */
export function callOn(entry: Entry, testCase: Case, realm: Materials): Performance {
  const nodes = buildNodes(testCase, realm);
  const input = new Input(nodes, realm.fields);
  if (testCase.frozen) input.freeze();
  const start: Node | null = nodes[(testCase.start ?? 1) - 1] ?? null;
  const clone = entry.open(nodes);
  return { input, results: testCase.twice ? [clone(start), clone(start)] : [clone(start)] };
}

/** Calls the attempt on a case, and writes down what came of that. */
export function perform(entry: Entry, testCase: Case, realm: Materials): Observation {
  const { input, results } = callOn(entry, testCase, realm);
  return new Observer(input).observe(results);
}

/** The answer to a call that is `brief`. */
export function briefly(testCase: Case, { input, results }: Performance): Mirrored | Returned {
  if (mirrors(testCase, input, results)) return { type: 'mirrored' };
  return { type: 'returned', observation: new Observer(input).observe(results) };
}
