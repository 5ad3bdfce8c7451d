import stringWidth from 'string-width';
import { hasPassed, lacking, type Results, type Row } from '../check/check';
import { notJudgedSentences } from '../check/discover/reasons';
import { TRAIT_NAMES } from '../check/traits';
import { bullets, color, FULL_WIDTH, IS_NARROW, joinBlocks } from '../text/layout';
import { padEnd, padStart, paragraph, WIDTH } from '../text/layout';
import { printable } from '../text/printable';
import { answer, breakdown, dashes, languageName, notes, reasons, tally } from './summary';

const CELL = 4;
const NAME = 'solution';
const LANGUAGE = 'language';
const MIDDLE = ' verdict cases ';

/** A name that does not fit has a line to itself. With less room than this, too many would. */
const LEAST_NAME_ROOM = 14;

/** How wide the columns of names and of languages are. One language needs no column. */
interface Widths {
  name: number;
  language: number;
}

/** The comparison: attempts against traits, then a reason for each "no", then the totals. */
export function comparisonText(results: Results): string {
  const { rows, seed } = results;
  const leftOut = notJudgedSentences(results.notJudged);
  return joinBlocks([
    tableLines(rows),
    bullets([...reasons(rows), ...dashes(rows)]),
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

function tableLines(rows: Row[]): string[] {
  const widest = (texts: string[]): number => Math.max(...texts.map((each) => stringWidth(each)));
  const languages = [...new Set(rows.map(languageName))];
  const language = languages.length > 1 ? 1 + widest([LANGUAGE, ...languages]) : 0;
  const name = widest([NAME, ...rows.map((row) => printable(row.name))]);
  const room = FULL_WIDTH - language - MIDDLE.length - CELL * TRAIT_NAMES.length;
  if (room < Math.min(name, LEAST_NAME_ROOM)) return narrowLines(rows, name, language > 0);
  const widths = { name: Math.min(name, room), language };
  return [
    ...headerLines(widths, rows.some(hasPassed)),
    ...rows.flatMap((row) => rowLines(row, widths)),
  ];
}

function leftCells(name: string, language: string, widths: Widths): string {
  return (
    padEnd(name, widths.name) + (widths.language ? padEnd(` ${language}`, widths.language) : '')
  );
}

/** Ten names do not fit side by side, so they step up like stairs, each with a line to its column. */
function headerLines(widths: Widths, withTraits: boolean): string[] {
  const left = leftCells(NAME, LANGUAGE, widths) + MIDDLE;
  if (!withTraits) return [left.trimEnd()];
  const posts = (number: number): string => color.dim('   │'.repeat(number));
  const stairs = TRAIT_NAMES.map((name, column) => {
    const step = padStart(`${name} ${color.dim('┐')}`, left.length + CELL * column + 3);
    return step + posts(TRAIT_NAMES.length - 1 - column);
  });
  return [...stairs.reverse(), left.trimEnd() + posts(TRAIT_NAMES.length)];
}

function rowLines(row: Row, widths: Widths): string[] {
  const name = printable(row.name);
  const cells = TRAIT_NAMES.map((trait) => answer(row, trait)).map((each) =>
    each === 'no' ? color.yellow('no ') : each === 'yes' ? each : ` ${each} `,
  );
  const rest = hasPassed(row) ? cells.join(' ') : color.red(row.failure.kind);
  const fits = stringWidth(name) <= widths.name;
  const left = leftCells(fits ? name : '', languageName(row), widths);
  const line = `${left} ${verdict(row)} ${String(row.cases).padStart(8)}  ${rest}`;
  return [...(fits ? [] : [name]), line.trimEnd()];
}

/** With no room for a column for each trait, a row names those that it lacks. */
function narrowLines(rows: Row[], widest: number, withLanguage: boolean): string[] {
  const width = Math.min(widest, Math.floor(WIDTH / 3));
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
