import { type Clue, clue, type Event, holds, type Story, wrong } from '../story';
import { earlyExit } from './early-exit';
import { isQueuing } from './endless';
import { neverRan } from './never-ran';
import { makingOf } from './nodes';

/** The walk never got as far as the list of the input's node `from`, whose copy is `node`. */
export function neverRead(story: Story, node: number, from: number): Clue[] {
  const made = makingOf(story, node)!;
  const name = `node ${from + 1}`;
  const queued = story.all('store').filter((each) => isQueuing(story, each));
  const waiting = queued.find(({ key }) => key === from);
  const isLeftOut = queued.length > 0 && !waiting;
  const unread =
    story.all('read').length === 0 ? 'no list was ever read' : `the list of ${name} was never read`;
  const hint = isLeftOut
    ? `${name} was copied, but never put in ${queued[0].table}. Add each node to it when you first meet it.`
    : `${name} was copied, but the walk never went through its neighbours. Every copy needs its list filled in.`;
  const exit = earlyExit(story, made);
  return [
    ...exit,
    ...takenForDone(story, made, from),
    ...(waiting && exit.length === 0 ? leftWaiting(story, waiting) : []),
    ...neverRanAfter(story, made).slice(0, 2),
    wrong(made, `made ${story.name(node)}, but ${unread}`, hint),
    ...(isLeftOut ? queuedOthers(story, queued.at(-1)!, name) : lastTest(story, made, name)),
    ...calledWithCopy(story, node),
  ];
}

/** A node was marked as seen before the test that asks whether it has been. */
function takenForDone(story: Story, made: Event, from: number): Clue[] {
  const found = story
    .all('look-up')
    .filter((each) => each.time >= made.time && each.hit && each.found === undefined)
    .findLast(({ key }) => story.standsFor(key, from));
  if (!found || !story.isTest(found)) return [];
  const name = `node ${from + 1}`;
  const hint = `${name} counts as done as soon as it is in ${found.table}, but it is put there before its neighbours are visited. Test before you put it there.`;
  return [
    clue(found, `found ${name} in ${found.table} already, before its list had been read`, hint),
  ];
}

/** What comes after the copy is made is more likely to have been meant to fill it in. */
function neverRanAfter(story: Story, { line }: Event): Clue[] {
  return neverRan(story).sort((a, b) => Number(a.line < line) - Number(b.line < line));
}

function queuedOthers(story: Story, store: Event<'store'>, name: string): Clue[] {
  return [clue(store, `put ${story.brief(store.key)} in ${store.table}, but never ${name}`)];
}

function lastTest(story: Story, made: Event, name: string): Clue[] {
  const test = story
    .all('line')
    .findLast((each) => each.time >= made.time && each.frame === made.frame && story.isTest(each));
  return test ? [clue(test, `was the last test before the walk gave up on ${name}`)] : [];
}

/** What should have taken a node out of its queue again. */
function leftWaiting(story: Story, store: Event<'store'>): Clue[] {
  const { table, key } = store;
  const taken = story.all('remove').filter((each) => each.table === table);
  if (taken.some((each) => each.key === key)) return [];
  const taker = taken.at(-1) ?? store;
  const loop = story.outline.find((span) => span.type === 'loop' && holds(span, taker));
  const waiting = `${story.brief(key)} still waiting in ${table}`;
  const hint = `${table} grows as you go. Go on in a loop until all of it is dealt with.`;
  if (loop) {
    const last = story.all('line').findLast((line) => holds(loop, line))!;
    const left = story.around(last, 'branch') ? [clue(last, 'was the last line of it to run')] : [];
    return [clue(loop, `is a loop that ended with ${waiting}`, hint), ...left];
  }
  if (taker === store) return [];
  return [clue(story.around(taker, 'branch') ?? taker, `ran only once, and left ${waiting}`, hint)];
}

function calledWithCopy(story: Story, node: number): Clue[] {
  const call = story.all('call').find(({ argument }) => argument === node);
  const caller = call && story.callerOf(call);
  return caller ? [clue(caller, `called ${call.name} with ${story.name(node)} first`)] : [];
}
