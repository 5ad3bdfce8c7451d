import path from 'node:path';
import { CPP } from './cpp/cpp';
import type { Builder } from './front-end/draft';
import { GO } from './go/go';
import { JAVA } from './java/java';
import { JAVASCRIPT, TYPESCRIPT } from './javascript/javascript';
import type { Language, LanguageId } from './language';
import { PYTHON } from './python/python';

export const LANGUAGES: Record<LanguageId, Language & Builder> = {
  typescript: TYPESCRIPT,
  javascript: JAVASCRIPT,
  python: PYTHON,
  go: GO,
  java: JAVA,
  cpp: CPP,
};

export const LANGUAGE_IDS = Object.keys(LANGUAGES) as LanguageId[];

/** The language that a file's extension names. */
export function languageOf(file: string): LanguageId | undefined {
  const extension = path.extname(file).toLowerCase();
  return LANGUAGE_IDS.find((id) => LANGUAGES[id].extensions.includes(extension));
}
