import type { TestResult } from '@jest/test-result';
import type { OnTestFailure, OnTestStart, OnTestSuccess, TestWatcher } from 'jest-runner';
import { InputError } from '../../cases/input-error';
import { checkAttempts, type Row } from '../check/check';
import { printableLines } from '../text/printable';
import { testResult } from './results';
import type { KataTest } from './suite';

/** Judges in the harness's own runners, and tells Jest of one file after another. */
export default class AttemptRunner {
  async runTests(
    tests: KataTest[],
    watcher: TestWatcher,
    onStart: OnTestStart,
    onResult: OnTestSuccess,
    onFailure: OnTestFailure,
  ): Promise<void> {
    const results = judge(tests);
    // A result may fail before its turn comes, or never get one.
    void Promise.allSettled(results);
    for (const [index, test] of tests.entries()) {
      if (watcher.isInterrupted()) return;
      await onStart(test);
      await results[index].then(
        (result) => onResult(test, result),
        (error: Error) =>
          onFailure(test, {
            message: printableLines(error.message).join('\n'),
            stack: error instanceof InputError ? '' : error.stack,
          }),
      );
    }
  }
}

function judge(tests: KataTest[]): Promise<TestResult>[] {
  const files = tests.filter((test) => 'suite' in test);
  const attempts = files.flatMap((test) => test.attempts);
  const checks: Promise<Row[]>[] =
    files.length > 0 ? checkAttempts(attempts, files[0].suite.plan) : [];
  return tests.map(async (test) => {
    if ('problem' in test) throw new InputError(test.problem);
    return testResult(test, await Promise.all(checks.splice(0, test.attempts.length)));
  });
}
