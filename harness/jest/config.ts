import type { Config } from 'jest';
import fs from 'node:fs';
import { CUSTOM_FOLDER } from '../../cases/reader/case-files';
import { SOLUTIONS_FOLDER } from '../check/project';
import { LANGUAGES } from '../languages/languages';

const extensions = Object.values(LANGUAGES).flatMap((language) => language.extensions);

const config: Config = {
  roots: [SOLUTIONS_FOLDER, CUSTOM_FOLDER].filter((folder) => fs.existsSync(folder)),
  // Jest picks among all files. The sequencer turns those into the attempts that they bear on.
  testRegex: '.',
  moduleFileExtensions: [...extensions.map((each) => each.slice(1)), 'json', 'txt', 'md'],
  testSequencer: './dist/jest-sequencer.js',
  runner: './dist/jest-runner.js',
  reporters: ['./dist/jest-reporter.js'],
  transform: {},
  coverageReporters: ['none'],
  verbose: true,
};

export default config;
