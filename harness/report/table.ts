import stringWidth from 'string-width';
import { hasPassed, type Results, type Row } from '../check/check';
import { TRAIT_NAMES, TRAITS } from '../check/traits';
import { bullets, color, joinBlocks, padEnd, padStart, WIDTH } from '../text/layout';
import { printable } from '../text/printable';
import { count, inWords, uncapitalize } from '../text/words';

const CELL = 4;
const MIDDLE = ' verdict cases ';
const NAME_WIDTH = {
  least: 'solution'.length,
  most: WIDTH - MIDDLE.length - CELL * TRAIT_NAMES.length,
};

/** The comparison: attempts against traits, then a reason for each "no", then the total. */
export function comparisonText(results: Results): string {
  const { rows, seed } = results;
  const widest = Math.max(
    NAME_WIDTH.least,
    ...rows.map(({ name }) => stringWidth(printable(name))),
  );
  const nameWidth = Math.min(widest, NAME_WIDTH.most);
  return joinBlocks([
    [
      ...headerLines(nameWidth, rows.some(hasPassed)),
      ...rows.flatMap((row) => rowLines(row, nameWidth)),
    ],
    bullets(reasons(rows)),
    bullets(remarks(results)),
    [`${tally(results)} Seed ${printable(seed)}.`],
  ]);
}

export function tally({ rows }: Results): string {
  return `${rows.filter(hasPassed).length} of ${count(rows.length, 'attempt')} passed.`;
}

/** Ten names do not fit side by side, so they step up like stairs, each with a line to its column. */
function headerLines(nameWidth: number, withTraits: boolean): string[] {
  const left = padEnd('solution', nameWidth) + MIDDLE;
  if (!withTraits) return [left.trimEnd()];
  const posts = (number: number): string => color.dim('   │'.repeat(number));
  const stairs = TRAIT_NAMES.map((name, column) => {
    const step = padStart(`${name} ${color.dim('┐')}`, left.length + CELL * column + 3);
    return step + posts(TRAIT_NAMES.length - 1 - column);
  });
  return [...stairs.reverse(), left.trimEnd() + posts(TRAIT_NAMES.length)];
}

function rowLines(row: Row, nameWidth: number): string[] {
  const name = printable(row.name);
  const cases = String(row.cases).padStart(8);
  const result = hasPassed(row)
    ? ` ${color.green('pass')} ${cases}  ${TRAIT_NAMES.map((trait) => (row.untried.includes(trait) ? ' – ' : row.lacks[trait] ? color.yellow('no ') : 'yes')).join(' ')}`
    : ` ${color.red('fail')} ${cases}  ${color.red(row.failure.kind)}`;
  const fits = stringWidth(name) <= nameWidth;
  return [...(fits ? [] : [name]), (padEnd(fits ? name : '', nameWidth) + result).trimEnd()];
}

/** One sentence for each way in which a trait was missed, naming all who missed it that way. */
export function reasons(rows: Row[]): string[] {
  return TRAIT_NAMES.flatMap((trait) => {
    const namesByMessage = new Map<string, string[]>();
    for (const { name, lacks } of rows.filter(hasPassed)) {
      const message = lacks[trait];
      if (message) namesByMessage.set(message, [...(namesByMessage.get(message) ?? []), name]);
    }
    return [...namesByMessage].map(
      ([message, names]) =>
        `Not ${trait}: ${inWords(names)}. On ${TRAITS[trait].on}, ${uncapitalize(message)}`,
    );
  });
}

export function remarks({ rows, notJudged }: Results): string[] {
  const notes = rows.flatMap(({ file, notes }) => notes.map((note) => `Note on ${file}: ${note}`));
  return [
    ...new Set(notes),
    ...notJudged.map(({ file, reason }) => `Not judged: ${file} (${reason}).`),
  ];
}
