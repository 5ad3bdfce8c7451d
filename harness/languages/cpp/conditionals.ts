import { compileOnce, compiling } from '../compiled/build';
import { runCompiler } from '../compiled/compiler';
import { mask } from '../front-end/brackets';
import type { Job, Source } from '../language';
import { LITERALS } from './sources';
import { theCompiler } from './toolchain';

const DIRECTIVE = /^[ \t]*#(?:.*\\\n)*.*/gm;
const CONDITIONAL = /^\s*#\s*(if|el|endif)/;
const DEFINITION = /^\s*#\s*(define|undef)/;

/**
 * A text to outline, with spaces for what `#if` leaves out, such as an older variant or a node class
 * for local use. The preprocessor decides, from the directives and a mark after each condition.
 */
export async function activeText(source: Source, job: Job): Promise<string> {
  const directives = [...mask(source.text, LITERALS).matchAll(DIRECTIVE)];
  const conditions = directives.filter(([text]) => CONDITIONAL.test(text));
  if (conditions.length === 0) return source.text;
  const skeleton = directives.map(({ 0: text, index }) => {
    if (!CONDITIONAL.test(text)) return DEFINITION.test(text) ? text : '';
    // Masking has taken the name out of `__has_include("node.h")`, and that is not found anyway.
    return `${text.replace(/__has_include\s*\(\s*\)/g, '0')}\nkata_after_${index}`;
  });
  const { program, flags, macros } = theCompiler();
  const command = [...program, '-std=gnu++2a', ...flags, '-E', '-P', '-w', 'conditions.cpp'];
  const files = new Map([['conditions.cpp', `${skeleton.join('\n')}\n`]]);
  const {
    said: [{ ok, output }],
  } = await compileOnce([command, macros], files, async (cwd) => [
    await runCompiler({ command, cwd, progress: compiling(source) }, job),
  ]);
  if (!ok) return source.text;
  const reached = new Set(output.split(/\s+/));
  const pieces = conditions.map(({ 0: text, index }, at) => {
    const stretch = source.text.slice(index, conditions[at + 1]?.index);
    const blanked = reached.has(`kata_after_${index}`) ? text.length : stretch.length;
    return mask(stretch.slice(0, blanked), /.+/g) + stretch.slice(blanked);
  });
  return source.text.slice(0, conditions[0].index) + pieces.join('');
}
