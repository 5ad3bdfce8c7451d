import type { Note } from '../../runner/findings';
import { isMishap, type Loaded, type Mishap } from '../../runner/protocol';
import { demoNote } from '../demo';

/** Which of a file's demo code the host leaves out, and what it then reports of it. */
export interface Demo {
  /** Trials are the statements that call the solution, and actions all that it does without. */
  skip: 'nothing' | 'trials' | 'actions';
  notes: Note[];
}

/** What to leave out, given how the whole file loaded. The host passes over what only raises. */
export function lessDemo(outcome: Mishap | (Loaded & { triedItself?: boolean })): Demo | undefined {
  if (outcome.type === 'threw') return undefined;
  if (isMishap(outcome))
    return { skip: 'actions', notes: [demoNote(outcome, outcome.places?.at(-1))] };
  const notes = outcome.notes?.filter(({ type }) => type === 'demo') ?? [];
  return outcome.triedItself ? { skip: 'trials', notes } : undefined;
}
