/** Calls that were still going when their trace was cut, or when the stack ran out. */
import { count } from '../../../text/words';
import { type Clue, clue, type Event, holds, onSameLine, type Story, wrong } from '../story';
import { takenForCopy } from './origin';
import { whyAgain } from './second-visit';

/** A walk of any graph may meet a node once while it is on it, but not so many times over. */
const REPEATS = 5;

export function endlessRecursion(story: Story): Clue[] | undefined {
  const stack = story.stackAt(story.events.findLast(({ type }) => type !== 'throw')!);
  const likes = (call: Event<'call'>): Event<'call'>[] =>
    stack.filter((each) => onSameLine(each, call) && each.argument === call.argument);
  const start = stack.find((call) => likes(call).length > REPEATS);
  if (!start) return undefined;
  const [first, second] = likes(start);
  const { name, argument } = first;
  const caller = story.callerOf(second)!;
  const given = argument === undefined ? '' : ` with ${story.brief(argument)}`;
  const note = `called ${name}${given} again and again, and none of those calls returned`;
  const call = { ...wrong(second, note), file: caller.file, line: caller.line };
  const walked = stack.some((each) => story.isInput(each.argument) && each.argument !== argument);
  if (!story.isInput(argument)) return [call];
  if (!walked) {
    return [
      {
        ...call,
        hint: `${name} is called with the node that it is already working on. Pass it the neighbour.`,
      },
    ];
  }
  const again = stack[stack.indexOf(second) + 1];
  const copies = story.all('make').filter(({ node }) => story.originalOf(node) === argument);
  const made = copies.find(({ time }) => time < second.time);
  const causes = whyAgain(story, {
    original: argument,
    first: made ?? first,
    again: { ...story.callerOf(again)!, time: again.time },
  });
  const copying =
    copies.length > REPEATS ? [clue(copies[1], `copied node ${argument + 1} again and again`)] : [];
  return [...causes.slice(0, 2), call, ...causes.slice(2), ...copying];
}

export function endlessLoop(story: Story): Clue[] {
  const { events } = story;
  const tail = events.slice(events.length >> 1);
  const frame = tail.reduce((least, each) => Math.min(least, each.frame), Infinity);
  const lines = tail.filter((each) => each.type === 'line' && each.frame === frame);
  const loop = story.outline.findLast(
    (span) => span.type === 'loop' && lines.length > 0 && lines.every((line) => holds(span, line)),
  );
  if (!loop) return [];
  const rounds = story.all('line').filter((each) => each.frame === frame && onSameLine(each, loop));
  const note = `is a loop that was still going after ${count(rounds.length, 'round')}`;
  const stuck = { ...clue(loop, note), wrongAt: rounds.at(2)?.time };
  // So many steps are endless only for a graph that needs far fewer.
  if (rounds.length < REPEATS * story.graph.flat().length) return [stuck];
  const last = lines.reduce((a, b) => (b.line > a.line ? b : a));
  const why = whyItGoesOn(story, tail);
  const [cause, ...more] =
    why.length > 0 || onSameLine(last, loop) ? why : [clue(last, 'ended each of those rounds')];
  return cause?.wrongAt === undefined
    ? [
        {
          ...stuck,
          hint:
            cause?.hint ??
            'it never leaves this loop. See that each round changes what its condition tests.',
        },
        ...(cause ? [cause] : []),
        ...more,
      ]
    : [cause, ...more.slice(0, 1), stuck, ...more.slice(1)];
}

function whyItGoesOn(story: Story, tail: Event[]): Clue[] {
  const lately = <Type extends Event['type']>(type: Type): Event<Type>[] =>
    story.all(type).filter(({ time }) => time >= tail[0].time);
  const queued = lately('store').find((each) => isQueuing(story, each));
  if (queued) {
    const all = story
      .all('store')
      .filter((each) => each.table === queued.table && each.key === queued.key);
    const [first, again = queued] = all;
    const original = story.meantBy(queued.key);
    const causes = original < 0 ? [] : whyAgain(story, { original, first, again: all[2] ?? again });
    const unasked =
      causes.length === 0 ||
      causes[0].time === (all[2] ?? again).time ||
      /^found/.test(causes[0].note);
    const hint = `every edge leads back, so ${queued.table} never runs out. Add a node to it only the first time that you meet it.`;
    const note = `put ${story.brief(queued.key)} in ${queued.table} again and again`;
    return unasked
      ? [wrong(again, note, hint), ...causes]
      : [
          { ...causes[0], hint: causes[0].hint ?? hint, wrongAt: again.time },
          ...causes.slice(1),
          clue(again, note),
        ];
  }
  const [peek] = lately('look-up').filter(
    ({ found, table }) =>
      story.isInput(found) && !story.all('remove').some((each) => each.table === table),
  );
  if (
    peek &&
    lately('look-up').every((each) => each.table !== peek.table || each.found === peek.found)
  ) {
    const note = `got ${story.brief(peek.found!)} from ${peek.table} in every round, and nothing was ever taken out`;
    return [
      clue(
        peek,
        note,
        `it never leaves this loop. Take each node out of ${peek.table} when you deal with it.`,
      ),
    ];
  }
  const [link] = lately('link');
  if (!link) return [];
  const hint = story.isInput(link.node)
    ? "the loop adds to the input's own list, so it never gets to its end. Add to the list of the copy."
    : undefined;
  const added = clue(link, `added to the list of ${story.name(link.node)} again and again`, hint);
  return [...takenForCopy(story, link), added];
}

/** A queue or a stack is a table that is added to, and never asked whether it holds a node. */
export function isQueuing(story: Story, { table, key, value }: Event<'store'>): boolean {
  if (value !== undefined || typeof key !== 'number') return false;
  return (
    story.all('remove').some((each) => each.table === table) ||
    !story.all('look-up').some((each) => each.table === table && each.found === undefined)
  );
}
