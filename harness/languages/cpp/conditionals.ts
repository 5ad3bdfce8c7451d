import fs from 'node:fs';
import path from 'node:path';
import { runCompiler } from '../compiled/compiler';
import type { Job } from '../language';
import type { Compiler } from './toolchain';
import { DIRECTIVE, masked, type Unit, without } from './unit';

const CONDITIONAL = /^\s*#\s*(if|el|endif)/;
const DEFINITION = /^\s*#\s*(define|undef)/;

/**
 * Blanks what `#if` leaves out, such as an older variant or a node class for local use. The
 * preprocessor decides, from the directives alone with a mark for each stretch between conditions.
 */
export async function resolveConditionals(
  unit: Unit,
  { program, flags }: Compiler,
  cwd: string,
  job: Job,
): Promise<Unit> {
  const directives = [...masked(unit.text).matchAll(DIRECTIVE)];
  const conditions = directives.filter(([text]) => CONDITIONAL.test(text));
  if (conditions.length === 0) return unit;
  const skeleton = directives.map((directive) => {
    const [text] = directive;
    const index = conditions.indexOf(directive);
    if (index < 0) return DEFINITION.test(text) ? text : '';
    // Masking has taken the name out of `__has_include("node.h")`, and that is not found anyway.
    const condition = text.replace(/__has_include\s*\(\s*\)/g, '0');
    return `${condition}\nkata_after_${index}_`;
  });
  fs.writeFileSync(path.join(cwd, 'conditions.cpp'), `${skeleton.join('\n')}\n`);
  const command = [...program, '-std=gnu++2a', ...flags, '-E', '-P', '-w', 'conditions.cpp'];
  const { ok, output } = await runCompiler({ command, cwd, progress: progressFor(unit) }, job);
  if (!ok) return unit;
  const spans = conditions.map(({ 0: text, index: start }, index) => {
    const holds = output.includes(`kata_after_${index}_`);
    return { start, end: holds ? start + text.length : conditions[index + 1].index };
  });
  return without(unit, spans);
}

export function progressFor({ files: [file] }: Unit): string {
  return `Compiling ${path.basename(file)}`;
}
