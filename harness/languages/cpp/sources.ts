/** C++ source as text, and the names by which the tools know the user's files. */
import path from 'node:path';
import type { Place } from '../../runner/observation';
import { placeIn } from '../compiled/build';
import { literalsWith } from '../front-end/brackets';
import type { Source } from '../language';

export const EXTENSIONS = ['.cpp', '.cc', '.cxx'];

/** Raw strings, and the marks that part a number's digits. */
export const LITERALS = literalsWith(
  /\b(?:u8|[uUL])?R"([^\s()\\]*)\([^]*?\)\1"|(?<=\b\d[\w']{0,30})'/,
);

/** What the compiler calls each file: a plain name, since `assert` prints it. */
export function labelOf({ file }: Source, index: number): string {
  const name = path.basename(file).replace(/[^\w.+-]/g, '_');
  return index === 0 ? `./${name}` : `./${index}/${name}`;
}

/** The user's place that a tool means by a path and a line, if it is one. */
export function placeNamed(sources: Source[], name: string, line: number): Place | undefined {
  // Some tools drop a label's `./`, and then another file's path may end as the first file's does.
  const source = sources.findLast((each, index) => name.endsWith(labelOf(each, index).slice(1)));
  return source && line > 0 ? placeIn(source, line) : undefined;
}
