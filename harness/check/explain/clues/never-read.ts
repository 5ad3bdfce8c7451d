import { type Clue, clue, type Event, holds, type Story, wrong } from '../story';
import { earlyExit } from './early-exit';
import { isQueuing } from './endless';
import { neverRan } from './never-ran';
import { makingOf } from './nodes';

/** The walk never got as far as the list of the input's node `from`, whose copy is `node`. */
export function neverRead(story: Story, node: number, from: number): Clue[] {
  const made = makingOf(story, node)!;
  const name = `node ${from + 1}`;
  const unread =
    story.all('read').length === 0 ? 'no list was ever read' : `the list of ${name} was never read`;
  const queued = story.all('store').filter((each) => isQueuing(story, each));
  const waiting = queued.find(({ key }) => key === from);
  const hint =
    queued.length > 0 && !waiting
      ? `${name} was copied, but never put in ${queued[0].table}. Add each node to it when you first meet it.`
      : `${name} was copied, but the walk never went through its neighbours. Every copy needs its list filled in.`;
  const copied = wrong(made, `made ${story.name(node)}, but ${unread}`, hint);
  const after = story.events.slice(made.time);
  const found = after.findLast(
    (each) =>
      each.type === 'look-up' &&
      each.hit &&
      each.found === undefined &&
      story.standsFor(each.key, from),
  );
  const skipped =
    found?.type === 'look-up' && story.isTest(found)
      ? [
          clue(
            found,
            `found ${name} in ${found.table} already, before its list had been read`,
            `${name} counts as done as soon as it is in ${found.table}, but it is put there before its neighbours are visited. Test before you put it there.`,
          ),
        ]
      : [];
  const test = after.findLast(
    (each) => each.type === 'line' && each.frame === made.frame && story.isTest(each),
  );
  const exit = earlyExit(story, made);
  const decided =
    test && waiting === undefined && queued.length > 0
      ? []
      : test
        ? [clue(test, `was the last test before the walk gave up on ${name}`)]
        : [];
  const others = waiting
    ? []
    : queued
        .slice(-1)
        .map((each) =>
          clue(each, `put ${story.brief(each.key)} in ${each.table}, but never ${name}`),
        );
  // What comes after the copy is made is more likely to have been meant to fill it in.
  const unrun = neverRan(story).sort(
    (a, b) => Number(a.line < made.line) - Number(b.line < made.line),
  );
  const left = waiting && exit.length === 0 ? leftWaiting(story, waiting) : [];
  return [
    ...exit,
    ...skipped,
    ...left,
    ...unrun.slice(0, 2),
    copied,
    ...decided,
    ...others,
    ...calledWithCopy(story, node),
  ];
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
