import path from 'node:path';
import { LoadError, type Survey } from './language';
import { languageOf, LANGUAGES } from './languages';
import { type Origin, readSources } from './source';

/** How a file stands to those beside it. One that does not parse gets its error when it is judged. */
export function survey(origin: Origin): Survey {
  const attempt = <T>(work: () => T): T | undefined => {
    try {
      return work();
    } catch (error) {
      if (error instanceof LoadError) return undefined;
      throw error;
    }
  };
  for (const source of attempt(() => readSources(origin)) ?? []) {
    const found = attempt(() => LANGUAGES[origin.language].survey?.(source));
    if (found) return found;
  }
  return { imports: [], solves: false };
}

/** The absolute paths of a file and of all the user's files that it leads to. */
export function filesOf(origin: Origin): string[] {
  const main = path.resolve(origin.file);
  const files = new Set([main]);
  for (const file of files) {
    const language = languageOf(file) ?? origin.language;
    for (const each of survey(file === main ? origin : { file, language }).imports) files.add(each);
  }
  return [...files];
}
