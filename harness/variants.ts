/** The five usual solutions, which ship in every language. */
import fs from 'node:fs';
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
export const SHIPPED = [...VARIANTS, 'tuned-bfs'] as const;

export type Variant = (typeof VARIANTS)[number];

type Shipped = (typeof SHIPPED)[number];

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

export function variantFile(name: Shipped, language: LanguageId): string {
  const [extension] = LANGUAGES[variantLanguage(language)].extensions;
  return path.join(variantFolder(language), name + extension);
}

/** Which shipped solution a file is, by its name and its text. A copy counts until it is edited. */
export function shippedName(file: string, language: LanguageId): Shipped | null {
  const name = SHIPPED.find((each) => each === path.parse(file).name);
  if (!name) return null;
  const original = variantFile(name, language);
  const [size, originalSize] = [file, original].map(
    (each) => fs.statSync(each, { throwIfNoEntry: false })?.size,
  );
  return size && size === originalSize && fs.readFileSync(file).equals(fs.readFileSync(original))
    ? name
    : null;
}
