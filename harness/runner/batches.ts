import type { Case } from '../../cases/case';
import { weigh } from '../../cases/graph';
import { remembered } from '../../cases/remembered';
import { ORDINARY_WEIGHT } from './limits';

/** Cases that go in one request. */
export interface Batch {
  cases: Case[];
  weights: number[];
  /** The cases, written out. */
  json: Buffer;
}

const LARGEST = { cases: 256, weight: ORDINARY_WEIGHT / 2 };

/** Every attempt is sent the same cases, so they are weighed and written out once. */
const known = new WeakMap<Iterable<Case>, Iterable<Batch>>();

export function inBatches(cases: Iterable<Case>): Iterable<Batch> {
  if (!known.has(cases)) known.set(cases, remembered(split(cases)));
  return known.get(cases)!;
}

/** Batches save round trips. They start small, since most wrong attempts fail at once. */
function* split(all: Iterable<Case>): Generator<Batch> {
  let cases: Case[] = [];
  let weights: number[] = [];
  let [weight, most] = [0, 1];
  const batch = (): Batch => ({ cases, weights, json: Buffer.from(JSON.stringify(cases)) });
  for (const testCase of all) {
    cases.push(testCase);
    weights.push(weigh(testCase.graph));
    weight += weights.at(-1)!;
    if (cases.length < most && weight < LARGEST.weight) continue;
    yield batch();
    [cases, weights, weight, most] = [[], [], 0, Math.min(4 * most, LARGEST.cases)];
  }
  if (cases.length > 0) yield batch();
}
