/** @jest-config-loader esbuild-register */
import type { Config } from 'jest';

const config: Config = {
  rootDir: '..',
  roots: ['tests', 'cases', 'harness'],
  testMatch: ['**/*.test.ts'],
  transform: { '\\.ts$': 'ts-jest' },
  globalSetup: './tests/support/build.ts',
  maxWorkers: '100%',
  testTimeout: 180_000,
};

export default config;
