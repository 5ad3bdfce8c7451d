/** For a call that never returned: from where it stopped, or what it kept repeating. */
import type { Ended, Threw } from '../../runner/protocol';
import { walkedAgain, whyAbsent, whyAgain, whyThisValue } from './causes';
import { type Note, Notes } from './notes';
import type { Slicer } from './slice';
import { type Event, holds, lastName, numberIn, ofType, onSameLine, valueOf } from './story';

/** A walk may come to a node more than once, but not so often. */
const ENDLESS = 5;

/** The call threw or crashed. What it could not use is most often a missing node. */
export function stopped(story: Slicer, end: Threw | Ended | null): Note[] {
  const say = new Notes(story);
  const last = story.events.findLastIndex(({ type }) => type !== 'throw');
  const step = story.events[last + 1] ?? story.events[last];
  const doer = step.type === 'return' ? story.doerOf(step) : step;
  const running = step.type === 'table' ? story.events[step.visit] : doer;
  // If the call was over, the crash came afterwards, and only its own report can place it.
  if (step.type === 'return' && step.frame === 0 && end?.code !== 'no-return') return [];
  if (step.type === 'return' && end?.code === 'no-return') return [say.step(step)];
  const here = say.threw(running, end?.type === 'threw' ? end.code : undefined);
  if (story.graph.length === 0) return [here];
  const emptied = emptiedQueue(story, step);
  if (emptied) return [say.source(emptied, step), here];
  // An empty place of an array is within its range.
  const couldStop = (asked: Event<'look-up'>): boolean =>
    end?.code !== 'index' ||
    ofType(story.inTable(asked), 'table').every(
      ({ size = 0 }) => (numberIn(asked.key) ?? size) >= size,
    );
  const data = [...(step.type === 'look-up' ? [step] : []), ...story.dataOf(step)];
  for (const each of data) {
    if (each.type === 'look-up' && !each.hit && !story.isNothing(each.key) && couldStop(each))
      return [...whyAbsent(story, each, step), here];
    const given =
      each.type === 'call'
        ? story.namesAt(step).map((name) => each.parameters?.[name])
        : [valueOf(each)];
    const nothing = given.find((value) => story.isNothing(value));
    if (nothing) return [...whyThisValue(story, step, nothing), here];
  }
  const noList = story.all('list').findLast(({ items }) => typeof items === 'string');
  const needsList = noList && story.namesAt(step).includes(story.terms.neighbors);
  return needsList
    ? [say.step(noList, 'each copy needs a list before anything is added to it.'), here]
    : [here];
}

/** A round that took from an empty queue: the step that emptied it in that round, or the loop's test. */
function emptiedQueue(story: Slicer, step: Event): Event | undefined {
  const last = story.all('remove').at(-1);
  const at = story.isHelper(step) ? story.callerOf(step)! : step;
  const loop = story.walkOf(at);
  const test = loop && story.testsOf(at).find((each) => onSameLine(each, loop));
  if (!last || !test) return undefined;
  const uses = story.inTable(last);
  const isEmpty = ofType(uses, 'store').length === ofType(uses, 'remove').length;
  const takesAgain = (each: Event): boolean =>
    each.visit > Math.max(last.visit, test.visit) &&
    story.namesAt(each).includes(lastName(last.table)) &&
    story.statementsAt(each).some(({ sets }) => sets.length > 0);
  if (!isEmpty || !story.inFrame(at).some(takesAgain)) return undefined;
  return last.time > test.time ? last : test;
}

/** The call was still going when its trace was cut, or when the stack ran out. */
export function endless(story: Slicer): Note[] {
  const say = new Notes(story);
  const repeats = <Type extends Event>(events: Type[]): Type[] => {
    const alike = events.filter((each) => onSameLine(each, events.at(-1)!));
    return alike.length > ENDLESS ? [events[0], alike.find((each) => each !== events[0])!] : [];
  };
  // A copy that is made in case it is needed, and then dropped, does no harm.
  const kept = new Set(
    story
      .all('store', 'assign', 'link')
      .map((each) => (each.type === 'link' ? each.to : each.value)),
  );
  for (const node of story.graph.keys()) {
    const copies = repeats(
      story
        .all('make')
        .filter((each) => story.originalOf(each.node) === node && kept.has(each.node)),
    );
    const passes = repeats(story.passesOver(node));
    const causes = copies.length > 0 ? whyAgain(story, node, copies[0], copies[1]) : [];
    if (causes.length > 0 && passes.length > 0) return [...causes, say.again(copies[0], copies[1])];
    if (passes.length > 0) return walkedAgain(story, passes);
  }
  const tail = story.events.slice(story.events.length >> 1);
  const calls = ofType(tail, 'call');
  if (
    calls.length > ofType(tail, 'return').length + ENDLESS ||
    story.events.at(-1)!.type === 'throw'
  ) {
    const last = story.all('call').at(-1)!;
    const alike = story
      .all('call')
      .filter((each) => onSameLine(each, last) && each.argument === last.argument);
    return alike.length > 1 ? [say.again(alike[0], alike[1])] : [say.step(last)];
  }
  const frame = tail.reduce((least, each) => Math.min(least, each.frame), Infinity);
  const lines = ofType(tail, 'line').filter((each) => each.frame === frame);
  const loop = story.outline.findLast(
    (span) => span.type === 'loop' && lines.length > 0 && lines.every((line) => holds(span, line)),
  );
  const rounds = loop
    ? story.all('line').filter((each) => each.frame === frame && onSameLine(each, loop))
    : [];
  return rounds.length > ENDLESS ? [say.endless(rounds)] : [];
}
