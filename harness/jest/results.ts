/** Rows, in the form in which Jest has the results of a test file. */
import { type AssertionResult, createEmptyTestResult, type TestResult } from '@jest/test-result';
import { hasFailed, type Results, type Row } from '../check/check';
import type { Invocation } from '../report/again';
import { failureText } from '../report/failure-text';
import { printable } from '../text/printable';
import { type AttemptTest, type Suite, testTitle } from './suite';

export interface KataResult extends TestResult {
  /** For the table at the end. */
  judged?: Results;
  /** The file's failures, as they are explained. */
  explanation?: string;
}

/** Each attempt in the file has given a row for each of its entry points. */
export function testResult(test: AttemptTest, checks: Row[][]): KataResult {
  const { suite, attempts } = test;
  const assertions = attempts.flatMap(({ name }, index) =>
    assertionsOf(name, checks[index], suite),
  );
  const total = (status: AssertionResult['status']): number =>
    assertions.filter((each) => each.status === status).length;
  const failed = assertions.filter(({ status }) => status === 'failed');
  const messages = failed.map(
    ({ ancestorTitles, title, failureMessages }) =>
      `● ${ancestorTitles[0]} › ${title}\n\n${failureMessages[0]}\n`,
  );
  return {
    ...createEmptyTestResult(),
    testFilePath: test.path,
    testResults: assertions,
    numPassingTests: total('passed'),
    numFailingTests: total('failed'),
    numPendingTests: total('pending'),
    failureMessage: messages.join('\n') || null,
    judged: { seed: suite.plan.seed, rows: checks.flat(), notJudged: suite.notJudged },
    explanation: failed.flatMap(({ failureMessages }) => failureMessages).join('\n\n'),
  };
}

/** Judging an attempt stops at its first failure, so its later tests are skipped, not passed. */
function assertionsOf(name: string, rows: Row[], { plan, pattern }: Suite): AssertionResult[] {
  const invocation: Invocation = {
    seed: plan.seed,
    limits: plan.limits,
    caseFiles: [],
    anyGraph: false,
  };
  const failed = rows.filter(hasFailed);
  let casesSoFar = 0;
  let stopped = false;
  return plan.groups().map((group) => {
    const title = testTitle(group);
    casesSoFar += [...group.graphs].length;
    const runs = !stopped && pattern.test(`${name} ${title}`);
    const fails = runs && failed.some(({ cases }) => cases <= casesSoFar);
    stopped ||= fails;
    return {
      ancestorTitles: [printable(name)],
      title,
      fullName: `${printable(name)} ${title}`,
      status: fails ? 'failed' : runs ? 'passed' : 'pending',
      failureMessages: fails
        ? [failed.map((row) => failureText(row, invocation)).join('\n\n')]
        : [],
      failureDetails: [],
      numPassingAsserts: 0,
    };
  });
}
