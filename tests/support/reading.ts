import path from 'node:path';
import { draftOf } from '../../harness/check/load';
import { languageOf } from '../../harness/languages/languages';
import { folderWith } from './folder';

/** A text as the front end reads it, without any toolchain. */
export function drafted(extension, text, { beside = undefined, entry = undefined } = {}) {
  const file = path.join(
    beside ? folderWith(beside) : path.resolve('/nowhere'),
    `mine.${extension}`,
  );
  return draftOf({ file, text, language: languageOf(file), entry }, undefined);
}
