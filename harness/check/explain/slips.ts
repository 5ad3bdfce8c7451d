/** Steps that are seldom meant. One is blamed only if it is in the slice of the failure. */
import { whyThisValue } from './causes';
import { type Note, Notes } from './notes';
import type { Slicer } from './slice';
import { type Event, holds, lastName, numberIn, ofType, onSameLine } from './story';

type Slip = (story: Slicer, step: Event, say: Notes) => Note[] | undefined;

const SLIPS: Slip[] = [overwritten, hides, pastTheEnd, absentField, sameText, handedOther];

/** What went wrong first is likely to have caused the rest. */
export function firstSlip(story: Slicer, slice: Event[]): Note[] {
  const say = new Notes(story);
  for (const step of slice.toSorted((a, b) => a.time - b.time)) {
    for (const slip of SLIPS) {
      const notes = slip(story, step, say);
      if (notes) return notes;
    }
  }
  return [];
}

/** A step read a variable that its own call had set, and that an inner call had set again since. */
function overwritten(story: Slicer, use: Event, say: Notes): Note[] | undefined {
  for (const latest of ofType(story.dataOf(use), 'assign')) {
    if (latest.frame <= use.frame) continue;
    const isReset = (each: Event<'assign'>): boolean => each.name === latest.name && !each.update;
    const outer = ofType(story.inFrame(use), 'assign').findLast(
      (each) => isReset(each) && each.time < latest.time,
    );
    const inner =
      outer &&
      ofType(story.events.slice(outer.time + 1, latest.time + 1), 'assign').find(
        (each) => isReset(each) && onSameLine(each, outer),
      );
    const isTable = inner && story.all('table').some(({ visit }) => visit === inner.visit);
    if (inner && !isTable) return [say.overwritten(outer, inner, use)];
  }
  return undefined;
}

/** A statement that looks as if it changes a variable declares another of the same name. */
function hides(story: Slicer, step: Event, say: Notes): Note[] | undefined {
  const [owner] = story.around(step, 'function');
  for (const { declares = [], uses, type, line } of story.statementsAt(step)) {
    const isOuter = (name: string): boolean =>
      story.outline.some(
        (span) => owner && holds(owner, span) && span.line < line && span.declares?.includes(name),
      );
    const name = declares.find(
      (each) => type === 'statement' && uses.includes(each) && isOuter(each),
    );
    if (name !== undefined) return [say.hides(step, name)];
  }
  return undefined;
}

/** A list was read in a round whose counter had reached its length. */
function pastTheEnd(story: Slicer, read: Event, say: Notes): Note[] | undefined {
  const loop = story.loopOf(read);
  if (read.type !== 'read' || !loop || onSameLine(read, loop)) return undefined;
  const counter = ofType(story.dataOf(read), 'assign').find(
    (each) => onSameLine(each, loop) && numberIn(each.value) === story.graph[read.node].length,
  );
  const goesThroughList = ofType(story.inFrame(read), 'read').some(
    (each) => each.node === read.node && each.line <= loop.line,
  );
  return counter && goesThroughList ? [say.pastTheEnd(counter, read)] : undefined;
}

/** A field was read that nothing ever sets, so that it is no mark of the attempt's own. */
function absentField(story: Slicer, step: Event, say: Notes): Note[] | undefined {
  if (step.type !== 'absent' || story.all('property').some(({ name }) => name === step.name))
    return undefined;
  const isNodeField = [story.terms.value, story.terms.neighbors].includes(step.name);
  if (isNodeField) return [...whyThisValue(story, step, step.from), say.absent(step)];
  return typeof step.from === 'number' ||
    step.from === 'an array' ||
    step.from === 'a Map' ||
    step.from === 'a Set'
    ? [say.absent(step)]
    : undefined;
}

/** Two nodes were turned into the same key. */
function sameText(story: Slicer, use: Event, say: Notes): Note[] | undefined {
  if (use.type !== 'look-up' || use.as === undefined) return undefined;
  const store = ofType(story.inTable(use), 'store').find(
    ({ as, key, time }) => as === use.as && key !== use.key && time < use.time,
  );
  return store && [say.asText(store, use), say.step(use)];
}

/** The queue or the function that walks the graph was handed something other than the neighbour. */
function handedOther(story: Slicer, step: Event, say: Notes): Note[] | undefined {
  if (step.type !== 'store' && step.type !== 'call') return undefined;
  const at = step.type === 'call' ? story.callerOf(step) : step;
  const read = at && ofType(story.inFrame(at), 'read').findLast(({ time }) => time < step.time);
  if (!read || !isForWalking(story, step)) return undefined;
  const loop = story.loopOf(at);
  const meant = story.neighbourAt(at === step ? step : { ...at, time: step.time });
  const isRight = (value: unknown): boolean =>
    meant ? value === meant.value : story.isInput(value as number);
  const handed =
    step.type === 'call'
      ? Object.values(step.parameters ?? {})
          .filter((each) => typeof each === typeof step.argument)
          .slice(0, 1)
      : ofType(story.restOfRound(meant ?? read, loop), 'store')
          .filter(({ id }) => id === step.id)
          .map(({ key }) => key);
  if (handed.length === 0 || handed.some(isRight)) return undefined;
  const origin =
    step.type === 'call' && !story.isCopy(step.argument) && !story.isInput(step.argument)
      ? whyThisValue(story, step, step.argument!)
      : [];
  return [...origin, say.handedOther(step, meant)];
}

/** Whether the queue or the function was first handed the start, and leads to lists being read. */
function isForWalking(story: Slicer, step: Event<'store' | 'call'>): boolean {
  if (step.type === 'call') {
    const first = story.all('call').find((each) => onSameLine(each, step))!;
    return first.argument === 0 && ofType(story.inFrame(first), 'read').length > 0;
  }
  const first = story
    .all('store')
    .find(({ table }) => story.aliasesOf(lastName(step.table)).includes(lastName(table)))!;
  return step.at !== undefined && step.value === undefined && first.key === 0;
}
