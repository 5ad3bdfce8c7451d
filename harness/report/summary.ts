/** The sentences that go with the table, in every format. */
import { hasFailed, hasPassed, type Results, type Row } from '../check/check';
import { notJudgedSentences, notJudgedTally } from '../check/discover/reasons';
import { TRAIT_NAMES, type TraitName, TRAITS } from '../check/traits';
import { LANGUAGES } from '../languages/languages';
import { printable } from '../text/printable';
import { count, inWords, uncapitalize } from '../text/words';

/** From this many rows on, nobody adds them up by eye. */
const LARGE_CHECK = 10;

export function tally({ rows, notJudged }: Results): string {
  const passed = `${rows.filter(hasPassed).length} of ${count(rows.length, 'attempt')} passed.`;
  return `${passed} ${notJudgedTally(notJudged)}`.trimEnd();
}

/** For a large check, the counts by language and by kind of failure. */
export function breakdown(rows: Row[]): string[] {
  if (rows.length < LARGE_CHECK) return [];
  const languages = largestFirst(groupBy(rows, languageName)).map(
    ([name, group]) => `${name} ${group.filter(hasPassed).length} of ${group.length}`,
  );
  const kinds = largestFirst(groupBy(rows.filter(hasFailed), (row) => row.failure.kind)).map(
    ([kind, group]) => `${kind} ${group.length}`,
  );
  return [
    `Passed, by language: ${languages.join(', ')}.`,
    ...(kinds.length > 0 ? [`Failed, by kind: ${kinds.join(', ')}.`] : []),
  ];
}

/** One sentence for each way in which a trait was missed, naming all who missed it that way. */
export function reasons(rows: Row[]): string[] {
  return TRAIT_NAMES.flatMap((trait) => {
    const missed = rows.filter(hasPassed).filter(({ lacks }) => lacks[trait]);
    return groupBy(missed, ({ lacks }) => lacks[trait]!).map(
      ([message, group]) =>
        `Not ${trait}: ${inWords(group.map(({ name }) => name))}. On ${TRAITS[trait].on}, ${uncapitalize(message)}`,
    );
  });
}

/** Explains each dash in the table. */
export function dashes(rows: Row[]): string[] {
  return TRAIT_NAMES.flatMap((trait) => {
    const untried = rows.filter(hasPassed).filter(({ untried }) => untried.includes(trait));
    const languages = inWords([...new Set(untried.map(languageName))]);
    return untried.length > 0
      ? `A dash fails nothing: ${trait} cannot be tried in ${languages}.`
      : [];
  });
}

export function notes(rows: Row[]): string[] {
  const all = rows.flatMap((row) =>
    row.notes.map((note) => `Note on ${row.file}${row.block ? `#${row.block}` : ''}: ${note}`),
  );
  return [...new Set(all)];
}

export function remarks({ rows, notJudged }: Results): string[] {
  return [...notes(rows), ...notJudgedSentences(notJudged)];
}

/** Says at once, and apart from any JSON, that a graph in a case file is not tried. */
export function tellOfSkipped(why: string): void {
  process.stderr.write(`Skipped ${printable(why)}\n`);
}

export function languageName({ language }: Row): string {
  return LANGUAGES[language].name;
}

/** What a trait's column says of a row. */
export function answer(row: Row, trait: TraitName): 'yes' | 'no' | '–' | '' {
  if (!hasPassed(row)) return '';
  return row.untried.includes(trait) ? '–' : row.lacks[trait] ? 'no' : 'yes';
}

function groupBy<T>(items: T[], keyOf: (item: T) => string): [string, T[]][] {
  const keys = [...new Set(items.map(keyOf))];
  return keys.map((key) => [key, items.filter((item) => keyOf(item) === key)]);
}

function largestFirst<T>(groups: [string, T[]][]): [string, T[]][] {
  return groups.sort(([, a], [, b]) => b.length - a.length);
}
