import path from 'node:path';
import { namesTheKata } from '../entries';
import { describeFunctions } from './functions';
import { resolveImports } from './imports';
import { outline } from './outline';
import { LoadError } from './program';
import { readSource } from './source';

interface Survey {
  file: string;
  imports: string[];
  /** Whether it declares a `cloneGraph` of its own that takes one argument. */
  solves: boolean;
}

/**
 * The absolute paths of those files that another of them imports. A file with a solution of its own
 * stays an attempt, so that importing someone's file does not take it out of the comparison.
 */
export function findHelpers(files: string[]): Set<string> {
  const surveys = files.flatMap((file) => survey(path.resolve(file)));
  const helpers = new Set(
    surveys.flatMap(({ file, imports }) => imports.filter((each) => each !== file)),
  );
  for (const { file, solves } of surveys) if (solves) helpers.delete(file);
  return helpers;
}

function survey(file: string): Survey[] {
  try {
    const source = readSource(file);
    const imports = Object.values(resolveImports(source)).flatMap((target) =>
      target.type === 'module' ? [target.file] : [],
    );
    const solves = Object.entries(describeFunctions(outline(source.tree))).some(
      ([name, { parameters }]) =>
        namesTheKata(name) && !/helper|util/i.test(name) && parameters?.required === 1,
    );
    return [{ file, imports, solves }];
  } catch (error) {
    // A file that does not parse is still judged, and gets its error then.
    if (error instanceof LoadError) return [];
    throw error;
  }
}
