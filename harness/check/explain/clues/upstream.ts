/** A line that does wrong may only have been handed the wrong thing. */
import type { Place } from '../../../runner/observation';
import type { Span } from '../../../runner/steps';
import { MOST_LINES } from '../places';
import { type Clue, clue, type Event, holds, onSameLine, type Story } from '../story';

/** The other lines that gave these their values: for each in turn, the latest first. */
export function upstream(story: Story, clues: Clue[]): Clue[] {
  const sources = [
    ...clues
      .slice(0, MOST_LINES)
      .flatMap((each) => sourcesOf(story, each).sort((a, b) => b.time - a.time)),
    ...callBehind(story, clues),
  ];
  const isNew = (source: Clue): boolean =>
    [...clues, ...sources].find((each) => onSameLine(each, source)) === source;
  return sources.filter(isNew);
}

function callBehind(story: Story, clues: Clue[]): Clue[] {
  const step = story.events[clues.find(({ wrongAt }) => wrongAt)?.wrongAt ?? -1];
  const caller = step && story.callerOf(step);
  if (!caller) return [];
  const { name, argument } = story.callOf(step)!;
  const given = argument === undefined ? '' : ` with ${story.brief(argument)}`;
  return [clue(caller, `had called ${name}${given}`)];
}

/** For each variable that a clue's line uses, the line that had last set it or added to it. */
function sourcesOf(story: Story, at: Clue): Clue[] {
  const use = story.all('line').findLast((each) => each.time <= at.time && onSameLine(each, at));
  if (!use) return [];
  const names = new Set(spansOn(story, use).flatMap(({ uses }) => uses));
  return [...names].flatMap((name) => {
    const setter = setterOf(story, name, use);
    if (setter?.type !== 'line') return [];
    const store = story
      .all('store')
      .findLast(({ table, time }) => table === name && time > setter.time && time < use.time);
    const did = store && !onSameLine(store, setter) ? 'added to' : 'set';
    return clue(store ?? setter, `last ${did} ${name}, which line ${use.line} uses`);
  });
}

/** The line that last set a variable, or the call that has it as a parameter. */
function setterOf(story: Story, name: string, use: Event): Event | undefined {
  const setters = story.all('line', 'call').filter((each) => {
    const [span] = each.time < use.time ? spansOn(story, each) : [];
    return span?.sets.includes(name) && (span.type !== 'loop' || beganRound(story, each, span));
  });
  return (
    setters.findLast(({ frame }) => frame === use.frame) ??
    setters.findLast((each) => isVisibleAt(story, each, use))
  );
}

function spansOn({ outline }: Story, line: Place): Span[] {
  return outline.filter((span) => onSameLine(span, line));
}

/** A loop's line also runs to find that there is nothing more to go through. */
function beganRound({ events }: Story, { time, frame }: Event, loop: Span): boolean {
  for (let next = time + 1; next < events.length; next++) {
    if (events[next].type === 'line' && events[next].frame === frame)
      return holds(loop, events[next]);
  }
  return false;
}

/** Whether a step was taken in a function that is written around a line. */
function isVisibleAt(story: Story, step: Event, line: Place): boolean {
  const call = story.callOf(step);
  return (
    !!call && spansOn(story, call).some((span) => span.type === 'function' && holds(span, line))
  );
}
