import { type Clue, clue, type Event, holds, onSameLine, type Story, wrong } from '../story';
import { earlyExit } from './early-exit';
import { neverRan } from './never-ran';

/** The copy `node` of the input's node `from` has no link to a copy of `to`. */
export interface Gap {
  node: number;
  from: number;
  to: number;
}

type Linking = Event<'link' | 'list'>;

/** The list was read, and no link came of one of its items. */
export function passedOver(story: Story, gap: Gap, reads: Event<'read'>[]): Clue[] {
  const links = story
    .all('link', 'list')
    .filter((each) => !story.isInput(each.node) && (each.type === 'link' || each.items.length > 0));
  const linker = links.find((each) => each.node === gap.node) ?? links.at(0);
  const pass = passOver(story, gap, reads, linker);
  const exit = earlyExit(story, pass.start);
  const isUnexplained = !pass.lookUp && exit.length === 0;
  const cause =
    keptAside(story, gap, pass) ??
    resultDropped(story, gap, pass) ??
    skippedAsSeen(story, gap, pass, linker) ??
    (isUnexplained ? brokenOff(story, gap, pass) : undefined);
  return [
    ...exit,
    ...(cause ? [cause] : []),
    ...(linker ? linksElsewhere(story, gap, pass, linker, links) : linksNowhere(story, gap, pass)),
  ];
}

/** One time through the list, in one call. */
interface Pass {
  start: Event<'read'>;
  events: Event[];
  /** Where it asked a table about the item that got no link. */
  lookUp?: Event<'look-up'>;
}

/** Of several passes over the list, the one that links is the one that matters. */
function passOver(story: Story, { from, to }: Gap, reads: Event<'read'>[], linker?: Linking): Pass {
  const read = reads.findLast((each) => linker && each.line <= linker.line) ?? reads.at(-1)!;
  const start = reads.find((each) => onSameLine(each, read))!;
  const next = story
    .all('read')
    .find((each) => each.time > start.time && each.frame === start.frame && each.node !== from);
  const events = story.events
    .slice(start.time - 1, next?.time)
    .filter(({ frame }) => frame === start.frame);
  const asked = story
    .all('look-up')
    .filter((each) => events.includes(each) && story.standsFor(each.key, to));
  return { start, events, lookUp: asked.find((each) => story.isTest(each)) ?? asked.at(0) };
}

function keptAside(story: Story, { node, to }: Gap, { events }: Pass): Clue | undefined {
  const store = story
    .all('store')
    .filter((each) => events.includes(each) && each.value === undefined)
    .find(({ key }) => story.originalOf(key) === to);
  if (!store) return undefined;
  const owner = story.name(node);
  return wrong(
    store,
    `put the copy of node ${to + 1} in ${store.table}, but not in the list of ${owner}`,
    `the copies are gathered in ${store.table}, which never becomes the ${story.terms.neighbors} of ${owner}.`,
  );
}

function resultDropped(story: Story, { node, to }: Gap, { start }: Pass): Clue | undefined {
  const back = story
    .all('return')
    .filter((each) => each.time > start.time && story.callerOf(each)?.frame === start.frame)
    .find(({ value }) => story.originalOf(value) === to);
  if (!back) return undefined;
  const { name } = story.callOf(back)!;
  const { file, line } = story.callerOf(back)!;
  return wrong(
    { ...back, file, line },
    `got the copy of node ${to + 1} back from ${name}, and did not link ${story.name(node)} to it`,
    `add what ${name} returns to the ${story.terms.neighbors} of the copy.`,
  );
}

function skippedAsSeen(
  story: Story,
  gap: Gap,
  { lookUp }: Pass,
  linker?: Linking,
): Clue | undefined {
  if (!lookUp?.hit || !story.isTest(lookUp) || !linker) return undefined;
  const branch = story.around(linker, 'branch');
  const hint =
    'a neighbour that was seen before needs no new copy, but it still needs its link. Link every neighbour, outside that test.';
  return wrong(
    lookUp,
    `found node ${gap.to + 1} in ${lookUp.table}, and no link to it from ${story.name(gap.node)} followed`,
    !branch || holds(branch, lookUp) ? hint : undefined,
  );
}

/** The loop over the list was left from within a branch, before it came to the item. */
function brokenOff(story: Story, { to }: Gap, { events }: Pass): Clue | undefined {
  const read = events.find(({ type }) => type === 'read')!;
  const loop = story.around(read, 'loop');
  const last = loop && events.findLast((each) => each.type === 'line' && holds(loop, each));
  const idle = last && !events.some((each) => each.type !== 'line' && onSameLine(each, last));
  if (!idle || !story.around(last, 'branch')) return undefined;
  return wrong(
    last,
    `was the last line that the loop of line ${loop.line} ran, and node ${to + 1} had not come up`,
    'go through the whole list: every neighbour needs its link.',
  );
}

/** The line that makes links, and what decides when it runs. */
function linksElsewhere(
  story: Story,
  gap: Gap,
  { start }: Pass,
  linker: Linking,
  links: Linking[],
): Clue[] {
  const [owner, target] = [story.name(gap.node), `the copy of node ${gap.to + 1}`];
  const [branch, loop] = [story.around(linker, 'branch'), story.around(linker, 'loop')];
  const reverse = links.find(
    (each) =>
      each.type === 'link' && each.to === gap.node && story.originalOf(each.node) === gap.to,
  );
  return [
    branch &&
      !onSameLine(branch, linker) &&
      clue(branch, `decides whether line ${linker.line} runs`),
    reverse
      ? clue(reverse, `linked ${target} to ${owner}, but never the other way`)
      : clue(linker, `made other links, but none from ${owner} to ${target}`),
    listRead(gap, start),
    loop && !onSameLine(loop, start) && clue(loop, 'is the loop that makes the links'),
  ].filter((each) => !!each);
}

function linksNowhere(story: Story, gap: Gap, { start, lookUp }: Pass): Clue[] {
  const target = `node ${gap.to + 1}`;
  const copy = story.all('make').find((each) => story.originalOf(each.node) === gap.to);
  const hint = `no link was ever made. Add the copy of each neighbour to the ${story.terms.neighbors} of the node's copy.`;
  return [
    ...neverRan(story).slice(0, 2),
    lookUp && clue(lookUp, `looked ${target} up, and made no link to its copy`),
    listRead(gap, start, hint),
    copy && clue(copy, `made the copy of ${target}, which nothing was linked to`),
  ].filter((each) => !!each);
}

function listRead({ from, to }: Gap, read: Event, hint?: string): Clue {
  return wrong(read, `read the list of node ${from + 1}, which holds node ${to + 1}`, hint);
}
