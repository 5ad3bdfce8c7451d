/** The files that `jest.config.ts` has Jest search and watch. */
import fs from 'node:fs';
import { CUSTOM_FOLDER } from '../../cases/reader/case-files';
import { SOLUTIONS_FOLDER } from '../check/project';
import { LANGUAGES } from '../languages/languages';

export const ROOTS = [SOLUTIONS_FOLDER, CUSTOM_FOLDER].filter((folder) => fs.existsSync(folder));

/** An import without an extension tries these in turn, so TypeScript's and JavaScript's lead. */
export const EXTENSIONS = [
  ...Object.values(LANGUAGES).flatMap(({ extensions }) => extensions.map((each) => each.slice(1))),
  ...['json', 'txt', 'md', 'ipynb'],
];
