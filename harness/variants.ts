/** The five usual solutions, which ship in every language. */
import path from 'node:path';
import { SOLUTIONS_FOLDER } from './check/project';
import { HOME } from './home';
import type { LanguageId } from './languages/language';
import { LANGUAGES } from './languages/languages';

export const VARIANTS = [
  'bfs',
  'class-visit-map',
  'closure-dfs',
  'explicit-map',
  'precreate-dfs',
] as const;

/** TypeScript has one more solution. */
export const SHIPPED = [...VARIANTS, 'tuned-bfs'];

export type Variant = (typeof VARIANTS)[number];

/** Whether the two run on one host, as JavaScript and TypeScript do. */
export function shareAHost(a: LanguageId, b: LanguageId): boolean {
  return LANGUAGES[a].timing === LANGUAGES[b].timing;
}

/** JavaScript has TypeScript's variants. */
export function variantLanguage(language: LanguageId): LanguageId {
  return shareAHost(language, 'typescript') ? 'typescript' : language;
}

/** Only TypeScript's are in `solutions/`, so that `npm test` needs nothing but Node. */
export function variantFolder(language: LanguageId): string {
  return variantLanguage(language) === 'typescript'
    ? path.join(HOME, SOLUTIONS_FOLDER)
    : path.join(HOME, 'variants', language);
}

export function variantFile(name: Variant, language: LanguageId): string {
  const [extension] = LANGUAGES[variantLanguage(language)].extensions;
  return path.join(variantFolder(language), name + extension);
}
