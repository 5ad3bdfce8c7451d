import type { Ref } from '../../../runner/observation';
import type { Growth } from '../growth';
import { type Clue, clue, type Event, holds, type Story, wrong } from '../story';
import { strayField } from './nodes';
import { originOf, returned } from './origin';

/** The call returned something other than the copy of the node that it was given. */
export function wrongResult(story: Story, growth: Growth, seen: Ref): Clue[] {
  const end = story.all('return').at(-1);
  if (!end) return unfinished(story, seen);
  const { value } = end;
  const makes = story.all('make');
  const made = makes.find(({ node }) => node === value);
  if (made && typeof seen === 'string' && story.graph.length > 0) {
    const note = `made ${seen}, which is no node`;
    return [
      ...strayField(story, made.node, 'neighbors'),
      ...strayField(story, made.node, 'value'),
      clue(made, note),
      clue(end, 'returned it'),
    ];
  }

  const copy = makes.find(({ node }) => story.originalOf(node) === 0 && growth.isRightCopy(node));
  const canBeMended = copy && (story.isNothing(value) || story.isInput(value));
  const remark = copy
    ? ', though the copy was right'
    : makes.length === 0 && story.graph.length > 0
      ? ' before any node was made'
      : '';
  const hint = canBeMended
    ? `return the copy of the node you were given: line ${copy.line} made it.`
    : undefined;
  const origin = originOf(story, value, end);
  const ending = returned(story, end, end.implicit && !copy ? '' : remark, hint);
  if (!end.implicit)
    return story.isNothing(value) || story.isInput(value)
      ? [...origin, ...ending]
      : [...overwrittenArgument(story, end), ...ending, ...origin];

  const dropped = story
    .all('return')
    .findLast(
      (each) => story.originalOf(each.value) === 0 && story.callerOf(each)?.frame === end.frame,
    );
  if (!dropped) return ending;
  const note = `got ${story.name(dropped.value)} back from ${story.callOf(dropped)!.name}`;
  return [clue({ ...story.callerOf(dropped)!, time: dropped.time }, note), ...ending];
}

/** A function that can pause gives something back without having returned. */
function unfinished(story: Story, seen: Ref): Clue[] {
  const start = story.outline.find(
    (span) => span.type === 'function' && holds(span, story.events[0]),
  );
  return start ? [clue(start, `is a function that gave back ${story.name(seen)}`)] : [];
}

/** The copy that was returned is that of the node which had taken the argument's place. */
function overwrittenArgument(story: Story, end: Event<'return'>): Clue[] {
  const last = story.all('assign').findLast(({ frame }) => frame === end.frame);
  if (!last || last.value !== story.originalOf(end.value)) return [];
  const { name, value } = last;
  const hint = `by then ${name} is no longer the node you were given. Give the walk a variable of its own.`;
  return [wrong(last, `set ${name} to ${story.brief(value)}`, hint)];
}
