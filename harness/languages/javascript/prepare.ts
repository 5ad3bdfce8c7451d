import path from 'node:path';
import type { Note } from '../../runner/findings';
import type { Program } from '../../runner/program';
import type { Job, Source } from '../language';
import { readSources } from '../source';
import type { Code } from './code';
import { compile } from './compile';
import { EXTENSIONS } from './extensions';
import { describeFunctions } from './functions';
import { resolveImports } from './imports';
import { autopsy, launchFor } from './launch';
import { outline } from './outline';
import { parseSource } from './parse';
import { awaitsAtTopLevel } from './syntax';
import { instrument } from './trace/instrument';

/** Compiles an attempt and the files that it imports. */
export async function prepare(main: Source, job: Job): Promise<Program> {
  const code: Code = { main: main.file, modules: {}, functions: {} };
  const notes: Note[] = [];
  const files = new Set([main.file]);
  for (const file of files) {
    let source = parseSource(file === main.file ? main : readImported(file));
    if (job.purpose === 'trace') source = parseSource({ ...source, text: instrument(source) });
    const scopes = outline(source.tree);
    const { code: text, redeclared } = compile(source, scopes);
    const imports = resolveImports(source);
    code.modules[file] = { code: text, imports, awaits: awaitsAtTopLevel(source.tree) };
    if (file === main.file) code.functions = describeFunctions(scopes);
    for (const name of redeclared) notes.push({ type: 'redeclared', name });
    for (const [name, target] of Object.entries(imports)) {
      if (target.type === 'module') files.add(target.file);
      if (target.type === 'node-class') notes.push({ type: 'stand-in', name });
    }
  }
  return { launch: launchFor(job), code, notes, autopsy };
}

function readImported(file: string): Source {
  const typed = EXTENSIONS.typescript.includes(path.extname(file).toLowerCase());
  return readSources({ file, language: typed ? 'typescript' : 'javascript' })[0];
}
