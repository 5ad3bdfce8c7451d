import { type Clue, clue, type Event, holds, onSameLine, type Story, wrong } from '../story';
import { earlyExit } from './early-exit';
import { neverRan } from './never-ran';

/** The copy `node` of the input's node `from` has no link to a copy of `to`. */
export interface Gap {
  node: number;
  from: number;
  to: number;
}

/** The list was read, and no link came of one of its items. */
export function passedOver(story: Story, { node, from, to }: Gap, reads: Event<'read'>[]): Clue[] {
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
  const lookUp = asked.find((each) => story.isTest(each)) ?? asked.at(0);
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
  } else if (lookUp?.hit && story.isTest(lookUp) && linker) {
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
  } else if (asked.length === 0 && clues.length === 0) {
    clues.push(...brokenOff(story, story.events.filter(inPass), target));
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
  } else {
    clues.push(...neverRan(story).slice(0, 2));
    if (lookUp) clues.push(clue(lookUp, `looked ${target} up, and made no link to its copy`));
  }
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

/** The loop over a list was left from within a branch, before it came to an item. */
function brokenOff(story: Story, pass: Event[], target: string): Clue[] {
  const loop = story.around(
    pass.find(({ type }) => type === 'read')!,
    'loop',
  );
  const lines = pass.filter(({ type }) => type === 'line');
  const last = loop && lines.findLast((line) => holds(loop, line));
  const idle = last && !pass.some((each) => each.type !== 'line' && onSameLine(each, last));
  if (!idle || !story.around(last, 'branch')) return [];
  const note = `was the last line that the loop of line ${loop.line} ran, and ${target} had not come up`;
  return [wrong(last, note, 'go through the whole list: every neighbour needs its link.')];
}
