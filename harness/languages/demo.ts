import type { Note } from '../runner/findings';
import type { Place } from '../runner/observation';
import type { Mishap } from '../runner/protocol';

/** The note on demo code that kept a file from loading. */
export function demoNote(mishap: Mishap, place: Place | undefined): Note {
  return { type: 'demo', text: wordsFor(mishap), place };
}

function wordsFor(mishap: Mishap): string {
  if (mishap.type === 'threw') return mishap.text;
  if (mishap.type === 'ended') return `it ended the process, with ${mishap.how}`;
  return mishap.limit === 'memory' ? 'it ran out of memory' : 'it ran out of time';
}
