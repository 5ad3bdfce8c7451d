import { createColors } from 'picocolors';
import stringWidth from 'string-width';
import { printable } from './printable';

const { NO_COLOR, FORCE_COLOR, TERM, COLUMNS } = process.env;

const USUAL_WIDTH = 80;
const LEAST_WIDTH = 20;

/** How wide the terminal is. A table may use it all, while text keeps to `WIDTH`. */
export const FULL_WIDTH = Math.max(
  LEAST_WIDTH,
  process.stdout.columns || Number(COLUMNS) || USUAL_WIDTH,
);
export const WIDTH = Math.min(FULL_WIDTH, USUAL_WIDTH);
export const IS_NARROW = WIDTH < USUAL_WIDTH;

const wanted = FORCE_COLOR ? FORCE_COLOR !== '0' : !!process.stdout.isTTY && TERM !== 'dumb';

export const color = createColors(wanted && !NO_COLOR);

/** How many columns the widest text takes in a terminal. */
export function widest(texts: string[]): number {
  return texts.reduce((most, text) => Math.max(most, stringWidth(text)), 0);
}

export function padEnd(text: string, width: number): string {
  return text + ' '.repeat(Math.max(0, width - stringWidth(text)));
}

export function padStart(text: string, width: number): string {
  return ' '.repeat(Math.max(0, width - stringWidth(text))) + text;
}

/** Puts `label` before the first line, and as much blank space before the others. */
export function hang(label: string, lines: string[]): string[] {
  const blank = ' '.repeat(stringWidth(label));
  return lines.map((line, index) => ((index === 0 ? label : blank) + line).trimEnd());
}

/** Fills lines with pieces that must stay whole, such as words or a path to click on. */
export function fill(label: string, pieces: string[], gap: string): string[] {
  const room = WIDTH - stringWidth(label);
  const lines: string[] = [];
  for (const piece of pieces) {
    const joined = lines.length > 0 && lines.at(-1) + gap + piece;
    if (joined && stringWidth(joined) <= room) lines[lines.length - 1] = joined;
    else lines.push(piece);
  }
  return hang(label, lines);
}

export function paragraph(label: string, text: string): string[] {
  return fill(label, text.split(' '), ' ');
}

export function bullets(sentences: string[]): string[] {
  return sentences.flatMap((sentence) => paragraph('- ', printable(sentence)));
}

/** Joins blocks of lines, with a blank line between those that are not empty. */
export function joinBlocks(blocks: string[][]): string {
  return blocks
    .filter((block) => block.length > 0)
    .map((block) => block.join('\n'))
    .join('\n\n');
}
