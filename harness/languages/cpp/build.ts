import fs from 'node:fs';
import path from 'node:path';
import type { Candidate, Note } from '../../runner/findings';
import { StartError } from '../../runner/launch';
import type { Program } from '../../runner/program';
import { isMishap, type Mishap } from '../../runner/protocol';
import { Runner } from '../../runner/runner';
import { runCompiler } from '../compiled/compiler';
import { type Job, LoadError } from '../language';
import { progressFor, resolveConditionals } from './conditionals';
import { interpreter } from './crashes';
import { type Diagnostic, errorsIn } from './diagnostics';
import { Draft } from './draft';
import { render } from './glue';
import type { PrebuiltHost } from './prebuilt-host';
import type { Unit } from './unit';

export interface Built {
  candidates: Candidate[];
  notes: Note[];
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
    const errors = await compile(draft, prebuilt, folder, job);
    if (errors.length > 0) draft.mendErrors(errors);
    else {
      const mishap = await tryLoading(programIn(folder, unit, prebuilt), job);
      if (!mishap || !draft.mendStart(mishap)) return draft.finish();
    }
  }
}

async function compile(
  draft: Draft,
  prebuilt: PrebuiltHost,
  cwd: string,
  job: Job,
): Promise<Diagnostic[]> {
  const { reading, naming } = draft;
  fs.writeFileSync(path.join(cwd, SOURCE), render(reading, naming));
  const command = [...prebuilt.command, SOURCE, '-o', LIBRARY];
  const progress = progressFor(reading.unit);
  const { ok, output } = await runCompiler({ command, cwd, env: { LC_ALL: 'C' }, progress }, job);
  if (ok) return [];
  const errors = errorsIn(output, reading.unit);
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
