import stringWidth from 'string-width';
import { hasPassed, lacking, type Results, type Row } from '../check/check';
import { notJudgedSentences } from '../check/discover/reasons';
import { TRAIT_NAMES } from '../check/traits';
import { LANGUAGES } from '../languages/languages';
import { fitNames } from '../text/fit-names';
import { bullets, color, FULL_WIDTH, IS_NARROW, joinBlocks } from '../text/layout';
import { padEnd, padStart, paragraph, WIDTH, widest } from '../text/layout';
import { printable } from '../text/printable';
import { answer, breakdown, dashes, languageName, notes, reasons, tally } from './summary';

const CELL = 4;
const VERDICT_HEAD = ' verdict cases';

/** With less room than this, shortened names would say too little. */
const LEAST_NAME_ROOM = 14;

const NO_FAILS_NOTHING = `A trait goes beyond the kata's rules, so a "no" fails nothing.`;

/** The comparison: attempts against traits, then a reason for each "no", then the totals. */
export function comparisonText(results: Results, { strict }: { strict?: boolean } = {}): string {
  const { rows, seed } = results;
  const missed = reasons(rows);
  const comfort = missed.length > 0 && !strict ? [NO_FAILS_NOTHING] : [];
  const leftOut = notJudgedSentences(results.notJudged);
  return joinBlocks([
    tableLines(rows),
    bullets([...missed, ...comfort, ...dashes(rows)]),
    // Unbroken, so that a search for a file's name finds what to do about it.
    [
      ...bullets(notes(rows)),
      ...(IS_NARROW ? bullets(leftOut) : leftOut.map((each) => `- ${printable(each)}`)),
    ],
    [...breakdown(rows), `${tally(results)} Seed ${printable(seed)}.`].flatMap((each) =>
      paragraph('', each),
    ),
  ]);
}

/** A row is always one line. To make room, the languages are abbreviated, and then the names. */
function tableLines(rows: Row[]): string[] {
  const names = ['solution', ...rows.map((row) => printable(row.name))];
  const outcomes = rows.map(outcome);
  const free = FULL_WIDTH - VERDICT_HEAD.length - 1 - widest(outcomes);
  const roomBeside = (column: string[]): number => free - widest(column);
  const inFull = languageColumn(rows, 'language', languageName);
  const languages =
    widest(names) <= roomBeside(inFull) ? inFull : languageColumn(rows, 'lang', extension);
  const room = roomBeside(languages);
  if (room < Math.min(widest(names), LEAST_NAME_ROOM)) return narrowLines(rows);

  const { cells, legend } = fitNames(names, room);
  const [nameWidth, languageWidth] = [widest(cells), widest(languages)];
  const [head, ...lefts] = cells.map(
    (cell, index) => padEnd(cell, nameWidth) + padEnd(languages[index] ?? '', languageWidth),
  );
  const gap = nameWidth < room ? '  ' : ' ';
  return [
    ...(rows.some(hasPassed) ? stairs(head + VERDICT_HEAD + gap) : [head + VERDICT_HEAD]),
    ...rows.map((row, index) =>
      `${lefts[index]} ${verdict(row)} ${String(row.cases).padStart(8)}${gap}${outcomes[index]}`.trimEnd(),
    ),
    ...legend,
  ];
}

/** The head and a cell for each row. One language needs no column. */
function languageColumn(rows: Row[], head: string, cell: (row: Row) => string): string[] {
  return hasSeveralLanguages(rows) ? [head, ...rows.map(cell)].map((text) => ` ${text}`) : [];
}

function hasSeveralLanguages(rows: Row[]): boolean {
  return rows.some(({ language }) => language !== rows[0].language);
}

function extension({ language }: Row): string {
  return LANGUAGES[language].extensions[0].slice(1);
}

/** Ten names do not fit side by side, so they step up like stairs, each with a line to its column. */
function stairs(head: string): string[] {
  const posts = (number: number): string => color.dim('   │'.repeat(number));
  const steps = TRAIT_NAMES.map((name, column) => {
    const step = padStart(`${name} ${color.dim('┐')}`, head.length + CELL * column + 2);
    return step + posts(TRAIT_NAMES.length - 1 - column);
  });
  return [...steps.reverse(), `${head} ${color.dim('│')}${posts(TRAIT_NAMES.length - 1)}`];
}

/** A cell for each trait, or the kind of failure. */
function outcome(row: Row): string {
  if (!hasPassed(row)) return color.red(row.failure.kind);
  return TRAIT_NAMES.map((trait) => answer(row, trait))
    .map((each) => (each === 'no' ? color.yellow('no ') : each === 'yes' ? each : ` ${each} `))
    .join(' ');
}

/** With no room for a column for each trait, a row names those that it lacks. */
function narrowLines(rows: Row[]): string[] {
  const width = Math.min(widest(rows.map(({ name }) => printable(name))), Math.floor(WIDTH / 3));
  const withLanguage = hasSeveralLanguages(rows);
  return rows.flatMap((row) => {
    const name = printable(row.name);
    const traits = lacking(row).length > 0 ? `lacks ${lacking(row).join(', ')}` : '';
    const rest = hasPassed(row) ? traits : row.failure.kind;
    const said = [withLanguage ? languageName(row) : '', rest].filter(Boolean).join(', ');
    const fits = stringWidth(name) <= width;
    const label = `${padEnd(fits ? name : '', width)} ${verdict(row)} `;
    return [...(fits ? [] : [name]), ...paragraph(label, said)];
  });
}

function verdict(row: Row): string {
  return hasPassed(row) ? color.green('pass') : color.red('fail');
}
