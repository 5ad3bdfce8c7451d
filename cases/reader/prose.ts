import type { Cursor } from './cursor';
import { type Heading, layoutOf } from './headings';
import { checkWords, readPiece, skipGraph } from './pieces';

/** What may stand between a heading and its graph: the parameter's name, or a button's caption. */
const CAPTION = /^\P{L}*$|^[\p{L}\d`*_() ]{1,30}(?:[:=][`*_"' ]*)?$/u;

/** What may stand between two graphs under one heading. */
const SEPARATOR = /^\P{L}*$|^(?:adjList|edges) *=$/u;

/** What may stand before a graph on its line, where that is no sentence. */
const LABEL = /^\P{L}*$|[:=][`*_"' ]*$/u;

/** As in the problem's constraints. */
const RANGE = /\[\d+, *\d+\]/y;

/**
 * Moves through a text, and stops at each graph that is an input, for the caller to read it. In a
 * text that marks its inputs, an unmarked graph counts only where it stands apart from the examples
 * and ahead of any pasted panel or code, as in a file that is kept by hand.
 */
export function* inputsIn(cursor: Cursor, hasCommentedCases: boolean): Generator<number> {
  const { marked, pastedFrom } = layoutOf(cursor.text, hasCommentedCases);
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
    } else {
      const isOutput = under.heading === 'output';
      const isProse = pasted || (inExample && lead.worded) || cursor.peek(RANGE) !== undefined;
      const standsApart = !isProse && LABEL.test(lead.line);
      if (isInput) inputs = under.graphs + 1;
      if (isInput || (!isOutput && (!marked || standsApart))) {
        yield cursor.at;
        lead = { line: '', worded: false };
      } else {
        skipGraph(cursor);
      }
      if (++under.graphs >= inputs && isOutput) under = { graphs: 0 };
    }
  }
}
