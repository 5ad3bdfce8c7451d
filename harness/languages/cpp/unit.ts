import fs from 'node:fs';
import path from 'node:path';
import type { Place } from '../../runner/observation';
import { blank, mask } from '../compiled/outline';
import type { Source } from '../language';
import { readSources } from '../source';

/** An attempt with the user's own headers written into it, so that it is read as one text. */
export interface Unit {
  text: string;
  /** Where each line came from. */
  places: Place[];
  /** The attempt's own file, then the others. */
  files: string[];
}

export const EXTENSIONS = ['.cpp', '.cc', '.cxx'];

export const DIRECTIVE = /^[ \t]*#(?:.*\\\n)*.*/gm;

/** The prelude stands for the first. The pragmas would undo the build's own settings. */
const NEEDLESS = /^\s*#\s*(include\s*[<"]bits\/stdc\+\+\.h|pragma\s+(once|GCC\s+(optimi|target)))/;

export function masked(text: string): string {
  return mask(text, /\b(?:u8|[uUL])?R"([^\s()\\]*)\([^]*?\)\1"/);
}

/** Without comments, literals or the preprocessor's lines. */
export function codeOf(text: string): string {
  return masked(text).replace(DIRECTIVE, blank);
}

export function gather(source: Source): Unit {
  const lines: string[] = [];
  const places: Place[] = [];
  const files = [source.file];
  const include = (file: string): void => {
    if (files.includes(file)) return;
    files.push(file);
    add(readSources({ file, language: 'cpp' })[0]);
  };
  const add = ({ file, text }: Source): void => {
    const code = masked(text).split('\n');
    for (const [index, line] of text.trimEnd().split('\n').entries()) {
      const isDirective = /^\s*#/.test(code[index]);
      const name = isDirective && /#\s*include\s*"(.+?)"/.exec(line)?.[1];
      const header = name && path.resolve(path.dirname(file), name);
      const found = header && isFile(header);
      if (found) include(header);
      const isSpent = found || (isDirective && NEEDLESS.test(line));
      // A comment that begins there may go on below.
      lines.push(isSpent ? line.replace(/#.*?(?=\/\*|\/\/|$)/, '') : line);
      places.push({ file, line: index + 1 });
    }
  };
  add(source);
  // What a header only declares is defined in the file of the same name.
  for (const header of files.filter((file) => /\.h\w*$/.test(file))) {
    const bodies = EXTENSIONS.map((extension) => header.replace(/\.\w+$/, extension));
    if (!bodies.includes(source.file)) bodies.filter(isFile).slice(0, 1).forEach(include);
  }
  return { text: lines.join('\n'), places, files };
}

function isFile(file: string): boolean {
  try {
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}

export function without(unit: Unit, spans: { start: number; end: number }[]): Unit {
  let { text } = unit;
  for (const { start, end } of spans) {
    text = text.slice(0, start) + blank(text.slice(start, end)) + text.slice(end);
  }
  return { ...unit, text };
}

/** What the compiler calls each file: a plain name, since `assert` prints it. */
export function labelOf({ files }: Unit, file: string): string {
  const name = path.basename(file).replace(/[^\w.+-]/g, '_');
  const index = files.indexOf(file);
  return index === 0 ? `./${name}` : `./${index}/${name}`;
}

/** The user's place that a tool means by a path and a line, if it is one. */
export function placeNamed(unit: Unit, name: string, line: number): Place | undefined {
  const file = unit.files.find((each) => `/${name}`.endsWith(`/${labelOf(unit, each)}`));
  return file === undefined || !(line > 0) ? undefined : { file, line };
}
