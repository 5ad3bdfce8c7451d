import type { Ended, OutOfMemory, Threw } from '../../runner/protocol';
import type { Source } from '../language';
import { placesIn } from './places';

const MOST_PLACES = 3;
const LONGEST_TEXT = 500;

/** Reads the report that Go's runtime writes as it ends a program. */
export function autopsy(
  errors: string,
  ended: Ended,
  sources: Source[],
): Threw | OutOfMemory | Ended {
  const frames = placesIn(errors, sources).map((each) => [JSON.stringify(each), each] as const);
  const places = [...new Map(frames).values()].slice(0, MOST_PLACES);
  const [, word, said] =
    /^(panic|fatal error): ([^]*?)\n(?:\n|\[signal|\tpanic: )/m.exec(errors) ?? [];
  if (!word) return { ...ended, places };
  const text = said
    .replace(/^runtime error: | \[recovered.*\]$/g, '')
    .replace(/\s+/g, ' ')
    .slice(0, LONGEST_TEXT);
  if (word === 'panic') return { type: 'threw', text, overflow: false, places };
  if (text === 'stack overflow') return { type: 'threw', text, overflow: true, places };
  if (/out of memory|cannot allocate/.test(text)) return { type: 'out-of-memory', places };
  const cause = text.includes('deadlock')
    ? 'It is in a deadlock: every goroutine is waiting for another.'
    : `Go ended it with a fatal error: ${text}.`;
  return { ...ended, cause, places };
}
