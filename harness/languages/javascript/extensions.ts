import type { Source } from '../language';

export const EXTENSIONS = {
  typescript: ['.ts', '.mts', '.cts', '.tsx'],
  javascript: ['.js', '.mjs', '.cjs', '.jsx'],
};

/** Elsewhere a `<` may begin a cast. */
export function mayHoldJsx({ file, language }: Pick<Source, 'file' | 'language'>): boolean {
  return language === 'javascript' || /\.tsx$/i.test(file);
}
