import { type Job, LoadError, type Source } from '../languages/language';
import { LANGUAGES } from '../languages/languages';
import type { Result } from '../runner/host-process';
import type { Program } from '../runner/program';
import type { Loaded } from '../runner/protocol';
import type { Runner } from '../runner/runner';

/** A source that is valid in its language, and how loading it went. */
export interface Prepared extends Result<Loaded> {
  source: Source;
  program: Program;
}

/** Demo code is run once, for what it prints. No call is judged in the state that it leaves. */
export async function load(source: Source, job: Job, runner: Runner): Promise<Prepared> {
  const { launch, prepare } = LANGUAGES[source.language];
  if (launch) runner.startEarly(launch(job));
  let program = await prepare(source, job);
  let printed: string | undefined;
  for (;;) {
    const { outcome, output } = await runner.load(program);
    if (outcome.type === 'rejected') throw new LoadError(outcome.message, outcome.place);
    printed ??= output;
    const leaner = await program.withoutDemo?.(outcome);
    if (!leaner) return { source, program, outcome, output: printed };
    program = leaner;
  }
}
