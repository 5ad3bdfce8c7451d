import { type Clue, type Event, onSameLine, type Story, wrong } from '../story';

/** A return from the midst of a loop, in the function that took this step. */
export function earlyExit(story: Story, step: Event): Clue[] {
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
