import path from 'node:path';
import type { Note } from '../../runner/findings';
import type { Program } from '../../runner/program';
import type { Job, Source } from '../language';
import { readSources } from '../source';
import type { Code } from './code';
import { compile } from './compile';
import { type Cut, cutDemo } from './demo';
import { EXTENSIONS } from './extensions';
import { ownFields } from './fields';
import { describeFunctions } from './functions';
import { resolveImports } from './imports';
import { autopsy, launchFor } from './launch';
import { outline } from './outline';
import { type Parsed, parseSource } from './parse';
import { instrument } from './trace/instrument';

/** Compiles an attempt and the files that it imports, less the demo code that has been cut. */
export async function prepare(main: Source, job: Job, cuts: Cut[] = []): Promise<Program> {
  const code: Code = { main: main.file, modules: {}, functions: {} };
  const notes: Note[] = [];
  const sources: Parsed[] = [];
  const files = new Set([main.file]);
  for (const file of files) {
    const whole = file === main.file ? main : readImported(file);
    const { text } = cuts.findLast((cut) => cut.file === file) ?? whole;
    const source = parseSource({ ...whole, text });
    const toRun =
      job.purpose === 'trace' ? parseSource({ ...source, text: instrument(source) }) : source;
    const { redeclared, ...compiled } = await compile(toRun, outline(toRun.tree));
    const imports = resolveImports(source);
    code.modules[file] = { ...compiled, imports };
    sources.push(source);
    for (const name of redeclared) notes.push({ type: 'redeclared', name });
    for (const [name, target] of Object.entries(imports)) {
      if (target.type === 'module') files.add(target.file);
      if (target.type === 'node-class') notes.push({ type: 'stand-in', name });
    }
  }
  code.functions = describeFunctions(outline(sources[0].tree));
  code.fields = ownFields(sources);
  if (code.fields) notes.push({ type: 'fields', ...code.fields });
  notes.push(...cuts.flatMap(({ note }) => note ?? []));
  const withoutDemo: Program['withoutDemo'] = async (outcome) => {
    const cut = cutDemo(sources, outcome);
    return cut && prepare(main, job, [...cuts, cut]);
  };
  return { launch: launchFor(job), code, notes, autopsy, withoutDemo };
}

function readImported(file: string): Source {
  const typed = EXTENSIONS.typescript.includes(path.extname(file).toLowerCase());
  return readSources({ file, language: typed ? 'typescript' : 'javascript' })[0];
}
