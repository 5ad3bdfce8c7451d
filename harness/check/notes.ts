import { isJudgesEntry, JUDGES_ENTRY } from '../languages/entries';
import type { Note } from '../runner/findings';
import type { Terms } from '../runner/terms';
import { count, inWords, sentence } from '../text/words';

const MOST_DEMOS = 3;

/** Words the liberties that were taken with a file, whatever its language. */
export function wordNotes(notes: Note[], terms: Terms, entries: string[] = []): string[] {
  const unsaid = notes.filter(({ type }) => type === 'demo').slice(MOST_DEMOS);
  const words = notes.filter((note) => !unsaid.includes(note)).map((note) => word(note, terms));
  if (unsaid.length > 0)
    words.push(`Demo code also failed in ${count(unsaid.length, 'more place')}.`);
  if (entries.length > 0 && !entries.some(isJudgesEntry)) {
    const verb = entries.length > 1 ? 'were' : 'was';
    words.push(`${inWords(entries)} ${verb} judged; the online judge calls ${JUDGES_ENTRY}.`);
  }
  return [...new Set(words)];
}

function word(note: Note, terms: Terms): string {
  switch (note.type) {
    case 'redeclared':
      return `${note.name} is declared more than once; the last declaration wins.`;
    case 'stand-in':
      return `"${note.name}" was not found; the harness's node class stands in.`;
    case 'fields':
      return `The file's node class has ${note.value} and ${note.neighbors}, so its input does too; the online judge uses ${terms.value} and ${terms.neighbors}.`;
    case 'demo':
      return `Demo code${note.place ? ` on line ${note.place.line}` : ''} failed, and was passed over: ${sentence(note.text)}`;
    case 'other':
      return note.text;
  }
}
