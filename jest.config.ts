/** @jest-config-loader esbuild-register */
import type { Config } from 'jest';

const config: Config = {
  roots: ['harness/jest', 'solutions', 'cases/custom'],
  testMatch: ['**/solutions.suite.ts'],
  transform: { '\\.ts$': 'ts-jest' },
  testEnvironment: './harness/jest/environment.ts',
  globalSetup: './harness/jest/setup.ts',
  globalTeardown: './harness/jest/teardown.ts',
  // Watch mode notices only files with these extensions.
  moduleFileExtensions: ['js', 'ts', 'mjs', 'mts', 'cjs', 'cts', 'json', 'txt', 'md'],
  // Attempts are not imported, so `--watch` would find no test related to a saved one. Given a
  // pattern, it reruns the suite on every change instead.
  testNamePattern: process.argv.includes('--watch') ? '.' : undefined,
  // A failure shows the attempt's own lines, and none of the harness's.
  noStackTrace: true,
  verbose: true,
};

export default config;
