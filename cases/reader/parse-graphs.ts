import type { Graph } from '../graph';
import { InputError } from '../input-error';
import { draftAdjacency } from './adjacency';
import { takeCommentedCases } from './comments';
import { Cursor } from './cursor';
import { approve, type Draft } from './draft';
import { readLabelled } from './labelled';
import { normalize } from './normalize';
import { skipGraph } from './pieces';
import { bracketsIn, GRAPH_START, type Role } from './prose';
import { writtenGraphs } from './records';
import { draftReferenced } from './referenced';
import { List, readValue } from './value';

export interface ParseOptions {
  /** What error messages call the text. */
  source?: string;
  /** Admit graphs that are larger than the kata's, directed, or have loops or repeated edges. */
  anyGraph?: boolean;
  /** Told, with its line and the reason, of each graph that is skipped and is not marked as an output. */
  onSkip?: (message: string) => void;
}

/** Reads every graph in a text, as people paste them. Throws an `InputError` with line and cause. */
export function parseGraphs(text: string, options: ParseOptions = {}): Graph[] {
  return readText(cursorOn(text, options), options);
}

/** Reads only the graphs in a text's `@lcpr` comments. */
export function parseCommentedGraphs(text: string, options: ParseOptions = {}): Graph[] {
  const { cases } = takeCommentedCases(cursorOn(text, options));
  return cases.flatMap(({ cursor }) => readText(cursor, options));
}

function cursorOn(text: string, { source = 'text' }: ParseOptions): Cursor {
  return new Cursor(normalize(text), source);
}

function readText(whole: Cursor, options: ParseOptions): Graph[] {
  const { cases, rest } = takeCommentedCases(whole);
  const found = cases.map(({ at, cursor }) => ({ at, graphs: readText(cursor, options) }));
  for (const role of bracketsIn(rest, cases.length > 0)) {
    const { at } = rest;
    const graphs = role === 'input' ? readGraphs(rest, options) : readOrSkip(rest, role, options);
    if (graphs.length > 0) found.push({ at, graphs });
  }
  if (found.length === 0) whole.fail('there is no graph here. Write one like [[2],[1]]', 0);
  return found.sort((a, b) => a.at - b.at).flatMap(({ graphs }) => graphs);
}

function readOrSkip(cursor: Cursor, role: Role, options: ParseOptions): Graph[] {
  const { at } = cursor;
  const tell = cursor.peek(GRAPH_START) ? options.onSkip : undefined;
  try {
    if (role === 'loose') return readGraphs(cursor, options);
    tell?.(
      cursor.located('this graph is part of a program. To try it, put it on a line of its own', at),
    );
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    tell?.(error.message);
  }
  cursor.at = at;
  skipGraph(cursor);
  return [];
}

function readGraphs(cursor: Cursor, options: ParseOptions): Graph[] {
  const approved = (draft: Draft): Graph[] => [approve(draft, cursor, options.anyGraph ?? false)];
  if (cursor.peek(/\{\s*[-\d}]/y)) return approved(readLabelled(cursor));
  const start = cursor.at;
  return writtenGraphs(readValue(cursor), start, cursor).flatMap(({ value, at }) => {
    if (typeof value === 'string') return readText(cursor.within(value, at), options);
    const isList = value instanceof List;
    return approved(isList ? draftAdjacency(value, cursor) : draftReferenced(value, cursor));
  });
}
