import path from 'node:path';
import { compile } from './compile';
import { describeFunctions } from './functions';
import { resolveImports } from './imports';
import { outline } from './outline';
import type { Program } from './program';
import { readSource } from './source';
import { awaitsAtTopLevel } from './syntax';

/** Reads an attempt and the files it imports. Throws a `LoadError` if one cannot be compiled. */
export function prepareProgram(attemptFile: string): Program {
  const program: Program = {
    main: path.resolve(attemptFile),
    modules: {},
    functions: {},
    notes: [],
  };
  const files = new Set([program.main]);
  for (const file of files) {
    const source = readSource(file);
    const scopes = outline(source.tree);
    const { code, redeclared } = compile(source, scopes);
    const imports = resolveImports(source);
    program.modules[file] = { code, imports, awaits: awaitsAtTopLevel(source.tree) };
    if (file === program.main) program.functions = describeFunctions(scopes);
    for (const name of redeclared) {
      program.notes.push(`${name} is declared more than once; the last declaration wins.`);
    }
    for (const [specifier, target] of Object.entries(imports)) {
      if (target.type === 'module') files.add(target.file);
      if (target.type === 'node-class') {
        program.notes.push(`"${specifier}" was not found; the harness's node class stands in.`);
      }
    }
  }
  return program;
}
