/** The one way from a source to a loaded program, in every language. */
import { Draft, Refusal } from '../languages/front-end/draft';
import { wordNotes } from '../languages/front-end/notes';
import { read } from '../languages/front-end/read';
import { Repair } from '../languages/front-end/repair';
import { type Job, LoadError, type Source } from '../languages/language';
import { LANGUAGES } from '../languages/languages';
import type { Result } from '../runner/host-process';
import type { Program } from '../runner/program';
import { isMishap, type Loaded } from '../runner/protocol';
import type { Runner } from '../runner/runner';

/** A source that is valid in its language, and how loading it went. */
export interface Prepared extends Result<Loaded> {
  source: Source;
  draft: Draft;
  program: Program;
  notes: string[];
}

/** Builds and loads the file as it was written, and again after each error that can be answered. */
export async function load(source: Source, job: Job, runner: Runner): Promise<Prepared> {
  const language = LANGUAGES[source.language];
  if (language.launch) runner.startEarly(language.launch(job));
  const repair = new Repair(await draftOf(source, job));
  let printed: string | undefined;
  for (;;) {
    try {
      const { draft } = repair;
      const program = await language.build(draft, job);
      const { outcome, output } = await runner.load(program);
      if (outcome.type === 'rejected') {
        const { message, place, syntax, unavailable } = outcome;
        if (!syntax) throw new LoadError(message, place);
        throw new Refusal([{ text: syntax, cause: 'syntax', message, place, unavailable }]);
      }
      printed ??= output;
      if (isMishap(outcome) && !repair.answerMishap(outcome, language.complaintOf?.(outcome))) {
        const notes = wordNotes(draft, repair.notes);
        return { source, draft, program, outcome, output: printed, notes };
      }
      repair.leaveOutTrials();
      if (repair.draft !== draft) continue;
      const notes = [...wordNotes(draft, repair.notes), ...(program.notes ?? [])];
      return { source, draft, program, outcome, output: printed, notes };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      repair.answerRefusal(error.complaints);
    }
  }
}

/** A source as it was written. */
export async function draftOf(source: Source, job: Job): Promise<Draft> {
  const language = LANGUAGES[source.language];
  const { value, neighbors } = language.terms;
  return new Draft(await read(source, language, job), language.filler, { value, neighbors });
}
