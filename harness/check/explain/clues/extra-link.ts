import type { Link } from '../growth';
import { type Clue, clue, type Event, onSameLine, type Story, wrong } from '../story';
import { isQueuing } from './endless';
import { originOf } from './origin';
import { whyAgain } from './second-visit';

/** A copy has a link that its original has not, or not as often. */
export function extraLink(story: Story, links: Link[], index: number): Clue[] {
  if (index >= links.length) return [];
  const { to, by } = links[index];
  const [from, target] = [story.originalOf(by.node)!, story.originalOf(to)!];
  const linked = `linked ${story.name(by.node)} to ${story.name(to)}`;
  const first = links.find((each) => each.to === to)!;
  if (!story.graph[from]?.includes(target + 1) || first === links[index]) {
    const hint =
      'link the copy of the node whose list you are reading to the copy of each neighbour in that list.';
    const note = `${linked}, though node ${from + 1} does not list node ${target + 1}`;
    const origin = originOf(story, to, by);
    const amiss = origin.filter(({ note }) => note.startsWith('stored'));
    return [
      ...amiss,
      ...otherList(story, by, from),
      ...selfCall(story, links[index]),
      wrong(by, note, hint),
      ...origin,
    ];
  }
  if (!onSameLine(first.by, by))
    return [wrong(by, `${linked} a second time`), clue(first.by, 'had made that link already')];
  const causes = filledTwice(story, from, links[index]);
  const note =
    causes.length > 0 ? `filled in the list of ${story.name(by.node)} twice` : `${linked} twice`;
  return [
    ...causes.slice(0, 1),
    wrong(by, note),
    ...causes.slice(1),
    ...askedTwice(story, by, target),
    ...story.loopOver(by, 'made both links'),
  ];
}

/** The links of one node's copy were taken from the list of another node. */
function otherList(story: Story, link: Event, from: number): Clue[] {
  const read = story
    .all('read')
    .findLast(({ frame, time }) => frame === link.frame && time < link.time);
  if (!read || read.node === from || story.callOf(link)?.argument !== from || !story.callerOf(link))
    return [];
  const note = `read the list of ${story.brief(read.node)}, while it was working on ${story.brief(from)}`;
  return [wrong(read, note, 'go through the list of the node that is being copied.')];
}

/** The copy was linked to itself because the walk asked for the node that it was at. */
function selfCall(story: Story, { to, by }: Link): Clue[] {
  const own = story.callOf(by);
  const call = story
    .all('call')
    .findLast((each) => each.time < by.time && story.callerOf(each)?.frame === by.frame);
  if (
    to !== by.node ||
    !call ||
    !story.isInput(call.argument) ||
    call.argument !== own?.argument ||
    call.name !== own.name
  )
    return [];
  const note = `called ${call.name} with ${story.brief(call.argument)}, the node that it was working on`;
  return [
    clue(story.callerOf(call)!, note, `pass ${call.name} the neighbour, not the node itself.`),
  ];
}

/** One call of the walk asked for the same neighbour more than once. */
function askedTwice(story: Story, link: Event, neighbour: number): Clue[] {
  const [, again] = story
    .all('call')
    .filter((each) => each.argument === neighbour && story.callerOf(each)?.frame === link.frame);
  if (!again) return [];
  return [
    clue(story.callerOf(again)!, `called ${again.name} with ${story.brief(neighbour)} twice`),
  ];
}

function filledTwice(story: Story, original: number, { by }: Link): Clue[] {
  const node = `node ${original + 1}`;
  const queued = story
    .all('store')
    .filter((each) => each.time < by.time && each.key === original && isQueuing(story, each));
  const again = queued.find((each, index) =>
    queued.slice(0, index).some(({ table }) => table === each.table),
  );
  if (again) {
    const first = queued.find(({ table }) => table === again.table)!;
    const causes = whyAgain(story, { original, first, again }).filter(
      (each) => each.time !== first.time,
    );
    const hint = `${node} was put in ${again.table} twice, so its links were added twice. Mark a node as seen when you put it in, and put in only those that are not.`;
    return [clue(again, `put ${node} in ${again.table} a second time`, hint), ...causes];
  }
  const calls = story
    .all('call')
    .filter(({ argument, time }) => argument === original && time < by.time);
  const second = calls.findLast(({ time }) => time === by.frame);
  const first = second && calls.find((each) => each !== second && onSameLine(each, second));
  if (!first) return [];
  const causes = whyAgain(story, { original, first, again: by });
  return [
    ...causes,
    clue(story.callerOf(second)!, `called ${second.name} with ${node} a second time`),
  ];
}
