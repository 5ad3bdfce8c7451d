import type { FailureKind } from '../../runner/kinds';
import type { Place } from '../../runner/observation';

/** A line of the user's, with what it did or failed to do. */
export interface NotedLine extends Place {
  note: string;
}

export const MOST_LINES = 3;

const INNERMOST: Partial<Record<FailureKind, string>> = {
  'load-error': 'is where it stopped loading',
  threw: 'is where it failed',
  'stack-overflow': 'was running when the stack ran out',
  timeout: 'was running when time ran out',
  'out-of-memory': 'was running when memory ran out',
  crashed: 'is the line that led to this',
};

/** The lines that come without a trace: those of the stack, innermost first. */
export function linesAt(places: Place[], kind: FailureKind): NotedLine[] {
  return places.slice(0, MOST_LINES).map(({ file, line }, index) => {
    const note = index > 0 ? 'made a call that led there' : (INNERMOST[kind] ?? 'was running');
    return { file, line, note };
  });
}
