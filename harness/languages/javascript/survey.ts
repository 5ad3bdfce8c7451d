import { namesTheKata } from '../entries';
import type { Source, Survey } from '../language';
import { describeFunctions } from './functions';
import { resolveImports } from './imports';
import { outline } from './outline';
import { parseSource } from './parse';

export function survey(source: Source): Survey {
  const parsed = parseSource(source);
  const imports = Object.values(resolveImports(parsed)).flatMap((target) =>
    target.type === 'module' ? [target.file] : [],
  );
  const solves = Object.entries(describeFunctions(outline(parsed.tree))).some(
    ([name, { parameters }]) =>
      namesTheKata(name) && !/helper|util/i.test(name) && parameters?.required === 1,
  );
  return { imports, solves };
}
