import { namesTheKata } from '../entries';
import type { Source, Survey } from '../language';
import { resolveImports } from './imports';

const FUNCTION = /^[ \t]*def[ \t]+(\w+)/gm;

export function survey(source: Source): Survey {
  const solves = [...source.text.matchAll(FUNCTION)].some(
    ([, name]) => namesTheKata(name) && !/helper|util/i.test(name),
  );
  return { imports: Object.values(resolveImports(source)), solves };
}
