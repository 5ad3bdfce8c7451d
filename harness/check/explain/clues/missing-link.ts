import type { Growth } from '../growth';
import { type Clue, clue, type Event, holds, onSameLine, type Story, wrong } from '../story';
import { isQueuing } from './endless';
import { neverRan } from './never-ran';
import { makingOf, strayField } from './nodes';
import { copiedTwice } from './second-visit';

/** The copy `node` of the input's node `from` has no link to a copy of `to`. */
interface Gap {
  node: number;
  from: number;
  to: number;
}

export function missingLink(story: Story, growth: Growth, node: number, to: number): Clue[] {
  const gap = { node, from: story.originalOf(node)!, to };
  const twin = story
    .all('make')
    .find(
      (each) =>
        each.node !== node &&
        story.originalOf(each.node) === gap.from &&
        growth.linksOf(each.node).length > 0,
    );
  if (twin) return copiedTwice(story, [node, twin.node]);
  const stray = growth.linksOf(node).length === 0 ? strayField(story, node, 'neighbors') : [];
  const lost = [...stray, ...lostLink(story, gap)];
  if (lost.length > 0) return lost;
  const reads = story.all('read').filter((each) => each.node === gap.from);
  return reads.length > 0 ? passedOver(story, gap, reads) : neverRead(story, gap);
}

function lostLink(story: Story, { node, to }: Gap): Clue[] {
  const changes = story.all('link', 'list').filter((each) => each.node === node);
  const had = changes.findLastIndex((each) =>
    [each.type === 'link' ? each.to : each.items]
      .flat()
      .some((item) => story.originalOf(item) === to),
  );
  if (had < 0 || had === changes.length - 1) return [];
  const note = `replaced the list of ${story.name(node)}, and lost its link to the copy of node ${to + 1}`;
  const hint =
    'add each neighbour to the list that the copy has, rather than giving it a new list each time.';
  return [
    wrong(changes[had + 1], note, hint),
    ...(onSameLine(changes[had], changes[had + 1])
      ? []
      : [clue(changes[had], 'had made that link')]),
  ];
}

/** The walk never got as far as the original's list. */
function neverRead(story: Story, { node, from }: Gap): Clue[] {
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
    found?.type === 'look-up' && isTest(story, found)
      ? [
          clue(
            found,
            `found ${name} in ${found.table} already, before its list had been read`,
            `${name} counts as done as soon as it is in ${found.table}, but it is put there before its neighbours are visited. Test before you put it there.`,
          ),
        ]
      : [];
  const test = after.findLast(
    (each) => each.type === 'line' && each.frame === made.frame && isTest(story, each),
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
  return [...exit, ...skipped, ...neverRan(story).slice(0, 2), copied, ...decided, ...others];
}

/** The list was read, and no link came of one of its items. */
function passedOver(story: Story, { node, from, to }: Gap, reads: Event<'read'>[]): Clue[] {
  const [owner, target] = [story.name(node), `node ${to + 1}`];
  const links = story
    .all('link', 'list')
    .filter((each) => !story.isInput(each.node) && (each.type === 'link' || each.items.length > 0));
  const linker = links.find((each) => each.node === node) ?? links.at(0);
  // Of several passes over the list, the one that links is the one that matters.
  const read = reads.findLast((each) => linker && each.line <= linker.line) ?? reads.at(-1)!;
  const start = reads.find((each) => onSameLine(each, read))!;
  const next = story
    .all('read')
    .find((each) => each.time > start.time && each.frame === start.frame && each.node !== from);
  const inPass = (each: Event | undefined): boolean =>
    !!each &&
    each.frame === start.frame &&
    each.time >= start.time - 1 &&
    each.time < (next?.time ?? Infinity);

  const clues = earlyExit(story, start);
  const back = story
    .all('return')
    .find(
      (each) =>
        story.originalOf(each.value) === to &&
        each.time > start.time &&
        story.callerOf(each)?.frame === start.frame,
    );
  const kept = story
    .all('store')
    .find((each) => inPass(each) && each.value === undefined && story.originalOf(each.key) === to);
  const asked = story
    .all('look-up')
    .filter((each) => inPass(each) && story.standsFor(each.key, to));
  const lookUp = asked.find((each) => isTest(story, each)) ?? asked.at(0);
  if (kept) {
    const hint = `the copies are gathered in ${kept.table}, which never becomes the ${story.terms.neighbors} of ${owner}.`;
    clues.push(
      wrong(
        kept,
        `put the copy of ${target} in ${kept.table}, but not in the list of ${owner}`,
        hint,
      ),
    );
  } else if (back) {
    const { name } = story.callOf(back)!;
    const note = `got the copy of ${target} back from ${name}, and did not link ${owner} to it`;
    clues.push({
      ...wrong(back, note, `add what ${name} returns to the ${story.terms.neighbors} of the copy.`),
      file: story.callerOf(back)!.file,
      line: story.callerOf(back)!.line,
    });
  } else if (lookUp?.hit && isTest(story, lookUp) && linker) {
    const hint =
      'a neighbour that was seen before needs no new copy, but it still needs its link. Link every neighbour, outside that test.';
    clues.push(
      wrong(
        lookUp,
        `found ${target} in ${lookUp.table}, and no link to it from ${owner} followed`,
        story.around(linker, 'branch') && !holds(story.around(linker, 'branch')!, lookUp)
          ? undefined
          : hint,
      ),
    );
  }
  if (linker) {
    const branch = story.around(linker, 'branch');
    if (branch && !onSameLine(branch, linker))
      clues.push(clue(branch, `decides whether line ${linker.line} runs`));
    const reverse = links.find(
      (each) => each.type === 'link' && each.to === node && story.originalOf(each.node) === to,
    );
    clues.push(
      reverse
        ? clue(reverse, `linked the copy of ${target} to ${owner}, but never the other way`)
        : clue(linker, `made other links, but none from ${owner} to the copy of ${target}`),
    );
  } else clues.push(...neverRan(story).slice(0, 2));
  const none = linker
    ? undefined
    : `no link was ever made. Add the copy of each neighbour to the ${story.terms.neighbors} of the node's copy.`;
  const loop = linker && story.around(linker, 'loop');
  const listed = wrong(start, `read the list of node ${from + 1}, which holds ${target}`, none);
  const copy = story.all('make').find((each) => story.originalOf(each.node) === to);
  return [
    ...clues,
    listed,
    ...(loop && !onSameLine(loop, start) ? [clue(loop, 'is the loop that makes the links')] : []),
    ...(copy && !linker
      ? [clue(copy, `made the copy of ${target}, which nothing was linked to`)]
      : []),
  ];
}

function isTest(story: Story, line: Event): boolean {
  return story.outline.some((span) => span.type === 'branch' && onSameLine(span, line));
}

/** A return from the midst of a loop, in the function that took this step. */
function earlyExit(story: Story, step: Event): Clue[] {
  const exit = story.all('return').find(({ frame, implicit }) => frame === step.frame && !implicit);
  const loop = exit && story.around(exit, 'loop');
  if (
    !loop ||
    !story.all('line').some((each) => each.frame === step.frame && onSameLine(each, loop))
  )
    return [];
  return [
    wrong(
      exit,
      `returned from inside the loop of line ${loop.line}`,
      'that return ends the loop early. Return only when the loop is done.',
    ),
  ];
}
