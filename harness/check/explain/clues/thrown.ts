import type { Threw } from '../../../runner/protocol';
import { type Clue, clue, type Event, onSameLine, type Story, wrong } from '../story';
import { notThere, recently, returned, wasMended } from './origin';

/** The line that threw, after whatever handed it something that it could not use. */
export function thrown(story: Story, { text, places }: Threw): Clue[] {
  const last = story.events.findLastIndex(({ type }) => type !== 'throw');
  const step = story.events[last + 1] ?? story.events[last];
  const { name, argument } = story.callOf(step) ?? {};
  const given =
    argument === undefined || (typeof argument === 'string' && !story.isNothing(argument))
      ? ''
      : `, when ${name} had been given ${story.brief(argument)}`;
  const here = {
    ...wrong(step, `${story.terms.threw} the ${text.split(':')[0]}${given}`),
    ...places[0],
  };
  if (story.graph.length === 0) return [here, ...testsPassed(story, here)];
  const causes = causeOf(story, step, text);
  return causes.length > 0
    ? [...causes.slice(0, 2), here, ...causes.slice(2)]
    : [here, ...story.loopOver(here, 'was running then')];
}

function testsPassed(story: Story, failed: Clue): Clue[] {
  const looked = story.all('look-up');
  return story
    .all('line')
    .filter(
      (line) =>
        story.isTest(line) &&
        !onSameLine(line, failed) &&
        !looked.some((each) => onSameLine(each, line)),
    )
    .slice(0, 1)
    .map((line) => clue(line, `is a test that let ${story.terms.nothing[0]} through`));
}

function causeOf(story: Story, step: Event, text: string): Clue[] {
  const line = story.all('line').findLast(({ frame }) => frame === step.frame)?.time ?? step.frame;
  const aboutNothing = story.terms.nothing.some((word) => text.includes(word));
  // Only a missing value travels from line to line before it does harm.
  const since = aboutNothing ? recently(story, step) : line;
  const source = story.events
    .slice(Math.max(0, since), step.time)
    .findLast((event) =>
      event.type === 'look-up'
        ? event.frame === step.frame &&
          !event.hit &&
          !wasMended(story, event) &&
          (aboutNothing || event.time === step.time - 1)
        : event.type === 'return' &&
          aboutNothing &&
          story.isNothing(event.value) &&
          story.callerOf(event)?.frame === step.frame,
    );
  if (source?.type === 'look-up') return notThere(story, source, step);
  if (source?.type === 'return') return returned(story, source);
  const lists = story.all('list');
  const spoilt = lists.findLast(
    (each) =>
      typeof each.items === 'string' &&
      !lists.some(({ node, time }) => node === each.node && time > each.time),
  );
  if (!spoilt) return aboutNothing ? earlierMiss(story, step) : [];
  const { neighbors, list } = story.terms;
  const note = `left ${story.name(spoilt.node)} with ${spoilt.items} as its ${neighbors}`;
  return [wrong(spoilt, note, `give each new node an empty ${list} before you add to it.`)];
}

/** What a look-up did not find may be kept in a variable, and used much later or by a callback. */
function earlierMiss(story: Story, step: Event): Clue[] {
  const frames = story.stackAt(step).map(({ time }) => time);
  const miss = story
    .all('look-up')
    .findLast((each) => !each.hit && frames.includes(each.frame) && !story.isTest(each));
  return miss && !wasMended(story, miss) ? notThere(story, miss, step) : [];
}

/** The line that was running when the attempt ended its process. */
export function ended(story: Story): Clue[] {
  const last = story.events.at(-1)!;
  return [wrong(last, 'was the last line to run')];
}
