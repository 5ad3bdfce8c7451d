/** Compiles Go as a module of its own, with a `main` that starts the host. */
import path from 'node:path';
import { StartError } from '../../runner/start-error';
import type { Program } from '../../runner/program';
import { compileOnce, compiling, withProbes } from '../compiled/build';
import { mask } from '../front-end/brackets';
import { type Draft, type Entry, Refusal } from '../front-end/draft';
import type { Edits } from '../front-end/edits';
import type { NodeType } from '../front-end/node-type';
import { lastName, type Outline, placeOf } from '../front-end/outline';
import type { Job } from '../language';
import { BuildFolder, HOST_PACKAGE } from './build-folder';
import { GO_DIALECT, HOST } from './dialect';
import {
  autopsy,
  type CompileError,
  complaintOf,
  errorsIn,
  lineDirective,
  placesIn,
} from './errors';
import { Imports, MODULE, STAND_IN_FOLDER } from './imports';
import { LITERALS } from './outline';
import { findGo, type Go } from './toolchain';

const EXECUTABLE = process.platform === 'win32' ? 'attempt.exe' : 'attempt';

/** Every error, not the first ten; and no debugging data, which would take a third of the time. */
const COMMAND = ['build', '-gcflags=-e', '-ldflags=-s -w', '-o', EXECUTABLE];

/** The packages that can wake a goroutine when no other goroutine does. */
const WAKERS = /^(time|context|os\/|net)/;

export async function build(draft: Draft, job: Job): Promise<Program> {
  const go = findGo() as Go;
  const buildFolder = await BuildFolder.open(go, job);
  const sources = draft.reading.outlines.map(({ source }) => source);
  const imports = new Imports(draft, buildFolder.standardPackages(), go);
  const { texts, probes } = await withProbes(draft.sources(takeOutHeading), GO_DIALECT, draft, job);

  const compile = async (cwd: string): Promise<CompileError[]> => {
    const { ok, output } = await buildFolder.run(COMMAND, cwd, compiling(sources[0]), job);
    const errors = errorsIn(output);
    if (!ok && errors.length === 0) throw new StartError(go.command, 'go build failed', output);
    return errors;
  };
  for (;;) {
    const files = new Map([
      ...texts.map(({ text }, index) => usersFile(text, index, imports)),
      ...suppliedFiles(draft, imports),
    ]);
    const { folder, said: errors } = await compileOnce(
      [buildFolder.folder, COMMAND],
      files,
      compile,
    );
    const complaints = errors.map(({ where, text }) =>
      complaintOf(text, placesIn(where, sources)[0], go),
    );
    if (complaints.filter((each) => imports.answer(each)).length > 0) continue;
    // What is wrong in the supplied code follows from what is wrong in the user's.
    if (errors.length > 0)
      throw new Refusal(complaints.toSorted((a, b) => Number(!a.place) - Number(!b.place)));
    return {
      launch: { command: path.join(folder, EXECUTABLE), args: [], scratch: true },
      code: {
        files: sources.map(({ file }) => file),
        judged: draft.entries.map(({ path: name, declaration }) => ({
          name,
          place: placeOf(declaration),
        })),
        timers: imports.all.some((each) => WAKERS.test(each.path)),
        timing: job.purpose === 'time',
      },
      autopsy: (report, ended) => autopsy(report, ended, sources),
      probes,
    };
  }
}

/** The package clause and the imports are written anew. A function named `_` is compiled, and cannot run. */
function takeOutHeading(edits: Edits, { declarations, source }: Outline): void {
  for (const { kind, name, owner, start, end } of declarations) {
    if (kind === 'import') edits.replace(start, end, '');
    if (kind !== 'function' || name !== 'main' || owner.length > 0) continue;
    const at = source.text.indexOf(name, start);
    edits.replace(at, at + name.length, '_');
  }
}

/** The host's `Exit` tells where it was called. A directive to the compiler becomes a plain comment. */
function usersFile(text: string, index: number, imports: Imports): [string, string] {
  const code = mask(text, LITERALS);
  const body = text
    .replace(/(?<![\w.])os\.Exit\(/g, (call, at: number) =>
      code.startsWith(call, at) ? `${HOST}.Exit(` : call,
    )
    .replace(/\/\/(go:|line )/g, '// $1');
  const lines = [
    `package ${imports.packageOf(index)}`,
    body.includes(HOST) ? `import ${HOST} "${HOST_PACKAGE}"` : '',
    ...imports.all.flatMap((each) =>
      each.file === index
        ? [lineDirective(index, each.line), `import ${each.alias} "${each.path}"`]
        : [],
    ),
    lineDirective(index, 1),
    body,
  ];
  return [path.posix.join(imports.folderOf(index), `source-${index}.go`), `${lines.join('\n')}\n`];
}

/** The stand-in for the node, and `main`. The built-in `print` would write among the runtime's words. */
function suppliedFiles(draft: Draft, imports: Imports): [string, string][] {
  const { links, outlines } = draft.reading;
  const fileOf = ({ declaration }: Entry): number =>
    outlines.indexOf(draft.reading.outlineOf(declaration));
  const elsewhere = new Set(
    draft.entries.map((each) => imports.folderOf(fileOf(each))).filter(Boolean),
  );
  const [imported, own] = [true, false].map((isIn) =>
    draft.standIns.filter(({ name }) => name.includes('.') === isIn).map(nodeType),
  );
  const main = [
    'package main',
    `import ${HOST} "${HOST_PACKAGE}"`,
    ...[...elsewhere].map((folder) => `import ${folder} "${MODULE}/${folder}"`),
    ...own,
    ...['print', 'println'].flatMap((name) =>
      links.named(name).some(({ owner }) => owner.length === 0)
        ? []
        : `var ${name} = ${HOST}.P${name.slice(1)}`,
    ),
    `func main() { ${HOST}.Serve(${HOST}.Entries{`,
    ...draft.entries.flatMap((each) => [
      lineDirective(fileOf(each), each.declaration.line),
      entryFor(each, imports.folderOf(fileOf(each)), draft),
    ]),
    '})}',
  ];
  return [
    ['supplied.go', `${main.join('\n')}\n`],
    [`${STAND_IN_FOLDER}/node.go`, [`package ${STAND_IN_FOLDER}`, ...imported].join('\n')],
  ];
}

function nodeType({ name, value, neighbors }: NodeType): string {
  return `type ${lastName(name)} struct { ${value} int; ${neighbors} []*${lastName(name)} }`;
}

function entryFor(
  { path: row, name, owner: [owner], node, declaration }: Entry,
  home: string,
  { reading }: Draft,
): string {
  const named = (own: string): string => (home ? `${home}.${own}` : own);
  const maker = ['Constructor', `New${owner}`, `new${owner}`]
    .flatMap((each) => reading.links.named(each))
    .find(({ parameters, type }) => parameters?.length === 0 && type?.replace('*', '') === owner);
  const instance = maker ? `it := ${named(maker.name)}()` : `var it ${named(owner)}`;
  const typeArguments = /^func\s+[^\s(]+\[/.test(reading.textOf(declaration)) ? '[int]' : '';
  const open = owner ? `${instance}; return it.${name}` : `return ${named(name)}${typeArguments}`;
  return `"${row}": {IsMethod: ${!!owner}, Value: "${node.value}", Neighbors: "${node.neighbors}", Open: func() ${HOST}.Function { ${open} }},`;
}
