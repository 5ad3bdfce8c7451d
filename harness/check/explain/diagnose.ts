/** Finds the step at which a failure shows, and works back from there. */
import type { Flaw } from '../../judge/fault';
import type { FailureKind } from '../../runner/kinds';
import type { Traced } from '../../runner/protocol';
import { changedInput } from './causes';
import { endless, stopped } from './no-copy';
import { type Note, Notes } from './notes';
import type { Slicer } from './slice';
import { firstSlip } from './slips';
import { type Event, lastName, ofType, valueOf } from './story';
import { inCopy } from './wrong-copy';

/** How the traced call ended, and what the judge made of that. */
export interface Ending {
  kind: FailureKind;
  end: Traced['end'];
  flaw?: Flaw;
}

/** Notes on the lines that led to a failure: causes, what came of them, then the rest of the slice. */
export function diagnose(story: Slicer, ending: Ending): Note[] {
  const leaked = ending.kind === 'state-leak' ? leftovers(story) : [];
  if (leaked.length > 0) return leaked;
  const notes = fromSymptom(story, ending);
  const slice = story.slice(notes.flatMap(({ steps }) => steps.map((time) => story.events[time])));
  const say = new Notes(story);
  // Copies are named by their values, so while one of those is wrong the names would mislead.
  const isClear = (step: Event): boolean => ending.flaw?.type !== 'value' || !hasCopy(story, step);
  const rest = slice
    .map((step) => (step.type === 'line' ? (story.answerAt(step) ?? step) : step))
    .filter((step) => isTelling(story, step) && isClear(step));
  const slip = firstSlip(story, slice);
  // The steps follow a queue by its name, and so cannot tell it from one that hides it.
  const isSure = ({ claim }: Note): boolean =>
    slip[0]?.claim.is !== 'hides' || claim.is !== 'not-taken';
  return [...slip, ...notes.filter(isSure), ...rest.map((step) => say.onTheWay(step))];
}

function hasCopy(story: Slicer, step: Event): boolean {
  const refs =
    'table' in step && 'key' in step ? [step.key, 'value' in step ? step.value : ''] : [];
  const given = step.type === 'call' ? Object.values(step.parameters ?? {}) : [];
  return [valueOf(step), 'node' in step ? step.node : '', ...refs, ...given].some((ref) =>
    story.isCopy(ref),
  );
}

/** Whether a step says more than that the call began, was given a node, or named a table. */
function isTelling(story: Slicer, step: Event): boolean {
  if (step.type === 'line')
    return (
      story.statementsAt(step).some(({ type }) => type === 'loop') ||
      new Set(story.namesAt(step)).size > 1
    );
  if (step.type === 'assign') return typeof step.value === 'number' || !/^an? /.test(step.value);
  if (step.type === 'return') return !step.implicit;
  return step.type === 'call' ? step.frame > 0 : step.type !== 'throw';
}

function fromSymptom(story: Slicer, { kind, end, flaw }: Ending): Note[] {
  if (end?.type === 'returned') return flaw ? inCopy(story, end.observation, flaw) : [];
  const changed = story.all('link', 'list').find(({ node }) => story.isInput(node));
  const hasStopped = end?.type === 'threw' ? !end.overflow : kind === 'crashed';
  const notes = hasStopped ? stopped(story, end) : endless(story);
  return [...(changed ? changedInput(story, changed) : []), ...notes];
}

/** The variables that outlived a call, and where this one met what they held. */
function leftovers(story: Slicer): Note[] {
  const say = new Notes(story);
  const all = story.trace.leftovers ?? [];
  const isOf = (name: string, { table }: Event<'look-up'>): boolean =>
    lastName(table) === lastName(name);
  const stale = story
    .all('look-up')
    .find(
      (asked) =>
        asked.hit &&
        all.some(({ name }) => isOf(name, asked)) &&
        !ofType(story.inTable(asked), 'store').some(
          ({ key, time }) => key === asked.key && time < asked.time,
        ),
    );
  if (!stale) return all.map((variable) => say.leftOver(variable, story.events.slice(0, 1)));
  const guilty = all.filter(({ name }) => isOf(name, stale));
  return [...guilty.map((variable) => say.leftOver(variable, [stale])), say.step(stale)];
}
