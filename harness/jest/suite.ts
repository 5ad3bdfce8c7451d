import type { Test } from '@jest/test-result';
import type { Group } from '../../cases/suite';
import type { AttemptFile, Discovery } from '../check/discover';
import type { Plan } from '../check/plan';

/** What all the test files of one run share. */
export interface Suite {
  plan: Plan;
  notJudged: Discovery['notJudged'];
  /** What `-t` asks of a test's full name. */
  pattern: RegExp;
}

/** A file, with the attempts in it. */
export type AttemptTest = Test & { suite: Suite; attempts: AttemptFile[] };

/** What stops the judging is reported as a file that cannot be run. */
export type KataTest = AttemptTest | (Test & { problem: string });

/** One of the user's own test files. `whyNoAttempts` is set where the run judges nothing beside it. */
export type OwnTest = Test & { whyNoAttempts?: string };

export function isKataTest(test: Test): test is KataTest {
  return 'suite' in test || 'problem' in test;
}

/** Each attempt has a test for each group of cases. */
export function testTitle({ name }: Group): string {
  return `clones ${name}`;
}
