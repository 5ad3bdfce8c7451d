import type { Span } from '../../../runner/steps';
import { type Clue, clue, holds, onSameLine, type Story } from '../story';

/** The loops whose bodies never ran, and the first line of each other stretch that did not. */
export function neverRan(story: Story): Clue[] {
  const { outline, events } = story;
  const ran = new Set(events.map(({ file, line }) => `${file}:${line}`));
  const hasRun = (span: Span): boolean => {
    for (let line = span.line; line <= span.last; line++)
      if (ran.has(`${span.file}:${line}`)) return true;
    return false;
  };
  const within = (span: Span): Span[] =>
    outline.filter((each) => each.line > span.line && holds(span, each));
  // What guards against the empty graph comes before all else, and rightly does not run.
  const begun = events.find(({ type }) => !['call', 'line', 'table'].includes(type))?.time ?? 0;
  const guards = events.slice(0, begun).filter(({ type }) => type === 'line');

  const seen = new Set<Span>();
  return outline.flatMap((span): Clue[] => {
    const parent = outline.findLast((each) => each.line < span.line && holds(each, span));
    if (hasRun(span) || !parent || !hasRun(parent) || seen.has(parent)) return [];
    seen.add(parent);
    if (span.type === 'function')
      return [
        clue(
          span,
          'is a function that was never called',
          'see that the function which does the copying is called.',
        ),
      ];
    if (parent.type === 'loop' && !within(parent).some(hasRun)) {
      const hint =
        'that loop ended before its first round. Check its condition, and what it is given to go through.';
      return [clue(parent, 'is a loop whose body never ran', hint), ...emptyTables(story, parent)];
    }
    if (parent.type !== 'branch') return [clue(span, 'never ran')];
    const isGuard =
      guards.some((line) => onSameLine(line, parent)) &&
      !within(parent).some((each) => each.type === 'loop') &&
      within(parent).length === 1;
    return isGuard ? [] : [clue(parent, `never let line ${span.line} run`)];
  });
}

/** The table that was made last before a loop, if nothing was ever put in it. */
function emptyTables(story: Story, loop: Span): Clue[] {
  const made = story.all('table').findLast(({ line }) => line < loop.line);
  if (!made || story.all('store').some(({ table }) => table === made.table)) return [];
  return [clue(made, `made ${made.table}, and nothing was ever put in it`)];
}
