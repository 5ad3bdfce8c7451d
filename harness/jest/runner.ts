import type { Test, TestResult } from '@jest/test-result';
import JestRunner, {
  CallbackTestRunner,
  type OnTestFailure,
  type OnTestStart,
  type OnTestSuccess,
  type TestRunnerOptions,
  type TestWatcher,
} from 'jest-runner';
import { InputError } from '../../cases/input-error';
import { checkAttempts, type Row } from '../check/check';
import { printableLines } from '../text/printable';
import { testResult } from './results';
import { isKataTest, type KataTest } from './suite';

interface Listeners {
  onStart: OnTestStart;
  onResult: OnTestSuccess;
  onFailure: OnTestFailure;
}

/** Judges the attempts in the harness's own runners, then hands the test files to Jest's. */
export default class KataRunner extends CallbackTestRunner {
  async runTests(
    tests: Test[],
    watcher: TestWatcher,
    onStart: OnTestStart,
    onResult: OnTestSuccess,
    onFailure: OnTestFailure,
    { serial }: TestRunnerOptions,
  ): Promise<void> {
    await reportAttempts(tests.filter(isKataTest), watcher, { onStart, onResult, onFailure });
    const own = tests.filter((test) => !isKataTest(test));
    if (own.length === 0 || watcher.isInterrupted()) return;
    const runner = new JestRunner(this._globalConfig, this._context);
    runner.on('test-file-start', ([test]) => onStart(test));
    runner.on('test-file-success', ([test, result]) => onResult(test, result));
    runner.on('test-file-failure', ([test, error]) => onFailure(test, error));
    // Jest starts no worker for a lone test file, but it has counted the attempts too.
    const isAlone = own.length === 1 && !watcher.isWatchMode();
    await runner.runTests(own, watcher, { serial: serial || isAlone });
  }
}

/** The attempts are judged side by side, and Jest is told of one file after another. */
async function reportAttempts(
  tests: KataTest[],
  watcher: TestWatcher,
  { onStart, onResult, onFailure }: Listeners,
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
