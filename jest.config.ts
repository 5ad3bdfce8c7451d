/**
 * `npm test`: judges each attempt in `solutions/`, and runs the test files there through ts-jest.
 * The parts are in `harness/jest/`. This file is CommonJS so that a Node that strips types, and
 * then passes over the loader, reads it too.
 *
 * @jest-config-loader esbuild-register
 * @jest-config-loader-options {"extensions": [".ts"]}
 */
import type { Config } from 'jest';

module.exports = async (): Promise<Config> => {
  await require('./scripts/bundle');
  const { ROOTS, EXTENSIONS } = require('./dist/jest-files');
  const notOurs = ['/node_modules/', '<rootDir>/dist/'];
  return {
    roots: ROOTS,
    moduleFileExtensions: EXTENSIONS,
    // Jest picks among all files. The sequencer keeps the tests, and turns the rest into attempts.
    testRegex: '.',
    testSequencer: './dist/jest-sequencer.js',
    runner: './dist/jest-runner.js',
    reporters: ['./dist/jest-reporter.js'],
    verbose: true,

    setupFilesAfterEnv: ['./dist/jest.js'],
    transform: {
      '\\.[cm]?[jt]sx?$': [
        'ts-jest',
        {
          // Each file is compiled alone, so types fail no test.
          tsconfig: { isolatedModules: true, module: 'commonjs', allowJs: true },
          astTransformers: { after: ['./dist/jest-as-written.js'] },
        },
      ],
    },
    transformIgnorePatterns: notOurs,
    coveragePathIgnorePatterns: notOurs,
  };
};
