import fs from 'node:fs';
import path from 'node:path';
import type { Candidate, Note } from '../../runner/findings';
import { StartError } from '../../runner/launch';
import type { Program } from '../../runner/program';
import { isMishap, type Mishap } from '../../runner/protocol';
import { Runner } from '../../runner/runner';
import { cached } from '../compiled/cache';
import { insertProbes } from '../compiled/trace/insert';
import { FIELD_NAMES } from '../entries';
import { type Job, LoadError } from '../language';
import { progressFor, resolveConditionals } from './conditionals';
import { interpreter } from './crashes';
import { type Diagnostic, errorsIn } from './diagnostics';
import { CPP_DIALECT } from './dialect';
import { Draft } from './draft';
import { type Naming, render } from './glue';
import type { PrebuiltHost } from './prebuilt-host';
import { read } from './reading';
import type { Unit } from './unit';

export interface Built {
  candidates: Candidate[];
  notes: Note[];
  /** What was compiled. */
  final: { unit: Unit; naming: Naming };
}

const SOURCE = 'kata-unit.cpp';
const LIBRARY = 'attempt.so';

export function programIn(folder: string, unit: Unit, { host }: PrebuiltHost): Program {
  const library = path.join(folder, LIBRARY);
  return {
    launch: { command: host, args: [], scratch: true },
    code: { library },
    interpret: interpreter(library, unit),
  };
}

/** Makes a library in a folder, trying again for as long as a fault is one that can be passed over. */
export async function build(
  unit: Unit,
  prebuilt: PrebuiltHost,
  folder: string,
  job: Job,
): Promise<Built> {
  const draft = new Draft(
    await resolveConditionals(unit, prebuilt.compiler, folder, job),
    prebuilt.compiler,
  );
  for (;;) {
    const errors = await compile(render(draft.reading, draft.naming), unit, prebuilt, folder, job);
    if (errors.length > 0) draft.mendErrors(errors);
    else {
      const mishap = await tryLoading(programIn(folder, unit, prebuilt), job);
      if (!mishap || !draft.mendStart(mishap)) return draft.finish();
    }
  }
}

/** Compiles what was judged once more, with probes in it. */
export async function buildTraced(
  { final: { unit, naming } }: Built,
  prebuilt: PrebuiltHost,
  job: Job,
): Promise<Program> {
  const lines = unit.text.split('\n');
  const files = unit.files.map((file) => ({
    file,
    text: lines.filter((_, at) => unit.places[at].file === file).join('\n'),
  }));
  const { texts, probes } = await insertProbes(CPP_DIALECT, files, FIELD_NAMES);
  const probed = new Map(texts.map(({ file, text }) => [file, text.split('\n')]));
  const text = unit.places.map(({ file, line }) => probed.get(file)![line - 1]).join('\n');
  const source = render(read(unit), naming, text);
  const folder = await cached([prebuilt.command, source], async (draft) => {
    const [error] = await compile(source, unit, prebuilt, draft, job);
    if (error) throw new LoadError(error.message, error.place);
  });
  return { ...programIn(folder, unit, prebuilt), probes };
}

async function compile(
  source: string,
  unit: Unit,
  prebuilt: PrebuiltHost,
  cwd: string,
  job: Job,
): Promise<Diagnostic[]> {
  fs.writeFileSync(path.join(cwd, SOURCE), source);
  const progress = progressFor(unit);
  const { ok, output } = await prebuilt.compile([SOURCE, '-o', LIBRARY], { cwd, progress }, job);
  if (ok) return [];
  const errors = errorsIn(output, unit);
  if (errors.length > 0) return errors;
  const unlinked = /undefined (reference|symbol).*|multiple definition.*/.exec(output);
  if (unlinked) throw new LoadError(`The file does not link: ${unlinked[0]}.`);
  throw new StartError(prebuilt.compiler.program.join(' '), 'it failed, and named no line', output);
}

async function tryLoading(program: Program, { limits }: Job): Promise<Mishap | undefined> {
  const runner = new Runner({ limits, outputCap: 0 });
  const { outcome } = await runner.load(program).finally(() => runner.close());
  return isMishap(outcome) ? outcome : undefined;
}
