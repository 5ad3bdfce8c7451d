/**
 * Jupyter notebooks. The harness sees one as a listing of its code cells, one after another, and
 * counts lines in that listing. Only reports turn such a line back into a cell and a line in it.
 */
import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../../cases/input-error';
import { SIZE_LIMITS } from '../../cases/size-limits';
import { readTextFile } from '../../cases/text-file';
import type { Place } from '../runner/observation';
import { withoutComments } from '../text/comments';

/** A first and a last line, counted from 1. */
export type LineRange = [number, number];

export interface Notebook {
  /** The kernel's language, in lower case. */
  language: string;
  listing: string;
  /** The code cells. Their numbers count cells of every kind, from 1. */
  cells: { number: number; lines: LineRange }[];
}

/** A place as the user knows it. With a `cell`, the line is counted in that cell. */
export interface CellPlace extends Place {
  cell?: number;
}

/** The parts of nbformat 4 that matter here, and what version 3 had for them. */
interface NotebookJson {
  cells?: CellJson[];
  worksheets: { cells: CellJson[] }[];
  metadata?: { kernelspec?: { language?: string }; language_info?: { name?: string } };
}

interface CellJson {
  cell_type: string;
  source?: string | string[];
  input?: string | string[];
}

/** A trace asks for the cell of each of its steps, so a notebook is parsed once for each save. */
const parsed = new Map<string, { version: string; notebook: Notebook }>();

export function isNotebook(file: string): boolean {
  return path.extname(file).toLowerCase() === '.ipynb';
}

/** Throws an `InputError` if the file is no notebook. */
export function readNotebook(file: string): Notebook {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  const version = `${stats?.ctimeMs} ${stats?.size}`;
  const known = parsed.get(path.resolve(file));
  if (known?.version === version) return known.notebook;
  const notebook = parse(file, readTextFile(file, SIZE_LIMITS.notebookBytes));
  parsed.set(path.resolve(file), { version, notebook });
  return notebook;
}

function parse(file: string, text: string): Notebook {
  const texts: string[] = [];
  const cells: Notebook['cells'] = [];
  let language: string;
  try {
    const { cells: all, worksheets, metadata } = JSON.parse(text) as NotebookJson;
    const named = metadata?.language_info?.name ?? metadata?.kernelspec?.language;
    language = (named ?? 'python').toLowerCase();
    (all ?? worksheets.flatMap((sheet) => sheet.cells)).forEach((cell, index) => {
      if (cell.cell_type !== 'code') return;
      const code = [cell.source ?? cell.input].flat().join('').replace(/\r\n?/g, '\n');
      const before = cells.at(-1)?.lines[1] ?? 0;
      texts.push(code);
      cells.push({ number: index + 1, lines: [before + 1, before + code.split('\n').length] });
    });
  } catch {
    throw new InputError(`${file} is not a notebook's JSON. Save it again from Jupyter.`);
  }
  const listing = texts.join('\n');
  if (listing.length <= SIZE_LIMITS.sourceBytes) return { language, listing, cells };
  throw new InputError(`${file} holds too much code. Move the solution to a file of its own.`);
}

/** Counts a notebook's line in its cell. Any other place is given back as it is. */
export function inCell<T extends Place>(place: T): T & CellPlace {
  if (!isNotebook(place.file)) return place;
  try {
    const cell = readNotebook(place.file).cells.findLast(({ lines }) => lines[0] <= place.line);
    return cell ? { ...place, cell: cell.number, line: place.line - cell.lines[0] + 1 } : place;
  } catch (error) {
    if (error instanceof InputError) return place;
    throw error;
  }
}

/** "line 3", or in a notebook "line 3 of cell 2". */
export function lineInWords(place: Place): string {
  const { line, cell } = inCell(place);
  return cell ? `line ${line} of cell ${cell}` : `line ${line}`;
}

/** Names by its cell each "line 12" in a sentence, which may be a toolchain's, about a notebook. */
export function withCells(sentence: string, file: string): string {
  if (!isNotebook(file)) return sentence;
  return sentence.replace(/(?<=\b[Ll])ine (\d+)/g, (_, line: string) =>
    lineInWords({ file, line: Number(line) }).slice(1),
  );
}

/** A line for the kernel or the shell, such as `%timeit f()`, `!pip install x` or `deque?`. */
const KERNEL_COMMAND = /^(?:%{1,2}[a-z]|![ \w./]|\??[\w.]+\?+\s*$)/i;

/** The same inside a block, where `!` and `%` could also continue an expression. */
const NESTED_KERNEL_COMMAND = /^(\s+)(?:%[a-z]{2}|![a-z]).*/;

/** Blanks the kernel's own commands. Python needs a statement where one was a block's body. */
export function withoutKernelCommands(lines: string[], isPython: boolean): string[] {
  return lines.map((line) => {
    if (KERNEL_COMMAND.test(line)) return '';
    return isPython ? line.replace(NESTED_KERNEL_COMMAND, '$1pass') : line;
  });
}

/** A statement at the top level of a cell. */
interface Statement {
  lines: LineRange;
  code: string;
  defines: string[];
  isVariable: boolean;
}

const DECLARED = /\b(?:class|def|function|func|struct|interface|type) +(\w+)/g;
const ASSIGNED = /^(?:(?:const|let|var) +)?(\w+) *(?::[^=\n]+)?=(?!=)/;
const IMPORTED = /^(?:from \S+ )?import\b([^]*)/;
/** Where a statement makes names of its own: in parameters, in a loop's head, and by assignment. */
const BINDING =
  /\b\w(?<=\b(?:def|function) +\w+\((?:[^)]{0,200},)?\s*.)\w*|\bfor [\w, ]+ in |^[ \t]+\w[\w, ]*=(?!=)/gm;
const USED = /(?<![.\w])\w+/g;

/**
 * The lines of a listing that a cell needs: its own, and the other cells' imports and definitions
 * of the names that it uses. Nothing else is run, since a notebook holds drivers and other work too.
 */
export function linesNeeded(listing: string[], cell: LineRange): LineRange[] {
  const code = withoutComments(listing.join('\n')).split('\n');
  const all = statementsIn(code);
  const earlier = all.filter(({ lines }) => lines[1] < cell[0]);
  // A function may call one that a later cell defines. A later variable is a driver's.
  const later = all.filter(({ lines, isVariable }) => lines[0] > cell[1] && !isVariable);
  const definitions = new Map(
    [...later.reverse(), ...earlier].flatMap((each) => each.defines.map((name) => [name, each])),
  );

  const own = code.slice(cell[0] - 1, cell[1]).join('\n');
  for (const [, name] of own.matchAll(DECLARED)) definitions.delete(name);
  const needed = new Set([
    ...all.filter(({ lines }) => lines[0] >= cell[0] && lines[0] <= cell[1]),
    ...earlier.filter(({ defines }) => defines.includes('*')),
  ]);
  for (const user of needed) {
    const locals = new Set(user.code.match(BINDING)?.flatMap((each) => each.match(USED) ?? []));
    for (const name of user.code.match(USED) ?? []) {
      const statement = definitions.get(name);
      // A driver's `node` is not the solution's parameter of that name.
      if (statement && !(statement.isVariable && locals.has(name))) needed.add(statement);
    }
  }
  return [cell, ...[...needed].map(({ lines }) => lines)];
}

function statementsIn(code: string[]): Statement[] {
  const starts = [...code.keys()].filter(
    (index) => /^[^\s)\]{}]/.test(code[index]) && !code[index - 1]?.startsWith('@'),
  );
  return starts.map((start, index) => {
    const block = code.slice(start, starts[index + 1]);
    const lines: LineRange = [start + 1, start + block.findLastIndex((line) => line.trim()) + 1];
    const text = block.join('\n');
    const head = block.find((line) => !line.startsWith('@')) ?? '';
    const variable = ASSIGNED.exec(head)?.[1];
    const declared = [...head.matchAll(DECLARED)].map(([, name]) => name);
    const imported = IMPORTED.exec(text)?.[1].match(/\w+|\*/g);
    // A variable that holds a solution's result is a driver's too.
    const assigned = variable && (/\.clone_?graph\(/i.test(text) ? [] : [variable]);
    return {
      lines,
      code: text,
      defines: imported ?? (assigned || declared),
      isVariable: !!variable,
    };
  });
}
