import type { Cursor } from './cursor';
import { type Heading, layoutOf } from './headings';
import { checkWords, readPiece, skipGraph } from './pieces';

/** What may stand between a heading and its graph: the parameter's name, or a button's caption. */
const CAPTION = /^\P{L}*$|^[\p{L}\d`*_() ]{1,30}(?:[:=][`*_"' ]*)?$/u;

/** What may stand between two graphs under one heading. */
const SEPARATOR = /^\P{L}*$|^(?:adjList|edges) *=$/u;

/** What may stand before a graph on its line, where that is no sentence. */
const LABEL = /^\P{L}*$|[:=][`*_"' ]*$/u;

/** How a statement of a program goes on to a value. */
const OPERATOR = /(?:[=(]|\w,|\breturn)$/;

/** How a list of lists, a graph in `{…#…}` and a graph in JSON start. */
export const GRAPH_START = /\[[\s[]*\[\s*[\d\]]|\{[\d\s,]+#|\{\s*"(?:\$id|input)"/y;

/** Brackets with none inside them, that are not part of a longer word. */
const SET_OFF = /(?<![\w>)]).[^[\]{}\n]*[\]}][`*_"'.,]*(?!\S)/y;

/** As in the problem's constraints. */
const RANGE = /\[\d+, *\d+\]/y;

/**
 * What something in brackets is. An `input` must be a legal graph. What is `loose` stands in a
 * sentence or a paste, and counts if it is one. What is `code` is a program's own data.
 */
export type Role = 'input' | 'loose' | 'code';

/**
 * Moves through a text, and stops at each bracket that is not marked as an output, for the caller
 * to move past it. Only a text that marks its inputs may hold anything but inputs and outputs.
 */
export function* bracketsIn(cursor: Cursor, hasCommentedCases: boolean): Generator<Role> {
  const { marked, codeFrom, pastedFrom } = layoutOf(cursor.text, hasCommentedCases);
  /** The heading in force, and how many graphs it has had. */
  let under: { heading?: Heading; graphs: number } = { graphs: 0 };
  /** The graphs under the last input heading. An output heading claims as many. */
  let inputs = 0;
  /** The words before the next graph: on its line, and anywhere since the last graph. */
  let lead = { line: '', worded: false };
  let inExample = false;

  for (let piece = readPiece(cursor); piece; piece = readPiece(cursor)) {
    const pasted = cursor.at >= pastedFrom;
    if (piece.startsLine) lead.line = '';
    const isInput =
      under.heading === 'input' || (under.heading === 'tab' && pasted && LABEL.test(lead.line));
    if (piece.startsParagraph) inExample = false;
    if (piece.startsParagraph && !pasted && under.heading === 'output' && under.graphs > 0)
      under = { graphs: 0 };
    if (piece.kind === 'heading') {
      under = { heading: piece.heading, graphs: 0 };
      lead = { line: '', worded: false };
      if (piece.heading === 'input') inExample = true;
    } else if (piece.kind === 'words') {
      const awaited = isInput && under.graphs === 0;
      if (!marked || (awaited && under.heading === 'input')) checkWords(piece, cursor);
      // An output given in words, such as "Output: null", must not claim the next graph.
      const holds = awaited
        ? !piece.startsLine || CAPTION.test(piece.text)
        : SEPARATOR.test(piece.text);
      if (!holds) under = { graphs: 0 };
      lead = { line: piece.text, worded: lead.worded || !SEPARATOR.test(piece.text) };
    } else if (under.heading === 'output') {
      skipGraph(cursor);
      if (++under.graphs >= inputs) under = { graphs: 0 };
    } else {
      under.graphs++;
      if (isInput) inputs = under.graphs;
      const isProse = pasted || (inExample && lead.worded) || cursor.peek(RANGE) !== undefined;
      if (isInput || !marked || (!isProse && LABEL.test(lead.line))) {
        yield 'input';
        lead = { line: '', worded: false };
      } else yield pasted && isCode(cursor, lead.line, cursor.at > codeFrom) ? 'code' : 'loose';
    }
  }
}

/** The likes of `[]` and `{1}` are everywhere in programs, and in the errors that a panel quotes. */
function isCode(cursor: Cursor, lead: string, inProgram: boolean): boolean {
  if (cursor.peek(GRAPH_START)) return inProgram && OPERATOR.test(lead);
  if (inProgram) return lead !== '' || !cursor.peek(/\[\] *$/my);
  return !cursor.peek(SET_OFF);
}
