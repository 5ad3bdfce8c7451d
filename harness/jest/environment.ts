import type { Circus } from '@jest/types';
import { TestEnvironment } from 'jest-environment-node';

/** Judging an attempt stops at its first failure, so its later tests are skipped, not passed. */
export default class StopAtFirstFailure extends TestEnvironment {
  private readonly failed = new Set<Circus.DescribeBlock>();

  handleTestEvent(event: Circus.Event): void {
    if (event.name === 'test_fn_failure') this.failed.add(event.test.parent);
    if (event.name === 'test_start' && this.failed.has(event.test.parent)) event.test.mode = 'skip';
  }
}
