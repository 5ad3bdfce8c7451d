import type { Graph } from '../graph';
import { draftAdjacency } from './adjacency';
import { takeCommentedCases } from './comments';
import { Cursor } from './cursor';
import { approve, type Draft } from './draft';
import { readLabelled } from './labelled';
import { normalize } from './normalize';
import { inputsIn } from './prose';
import { writtenGraphs } from './records';
import { draftReferenced } from './referenced';
import { List, readValue } from './value';

export interface ParseOptions {
  /** What error messages call the text. */
  source?: string;
  /** Admit graphs that are larger than the kata's, directed, or have loops or repeated edges. */
  anyGraph?: boolean;
}

/** Reads every graph in a text, as people paste them. Throws an `InputError` with line and cause. */
export function parseGraphs(text: string, options: ParseOptions = {}): Graph[] {
  const { source = 'text', anyGraph = false } = options;
  return readText(new Cursor(normalize(text), source), anyGraph);
}

/** Reads only the graphs in a text's `@lcpr` comments. */
export function parseCommentedGraphs(text: string, options: ParseOptions = {}): Graph[] {
  const { source = 'text', anyGraph = false } = options;
  const { cases } = takeCommentedCases(new Cursor(normalize(text), source));
  return cases.flatMap(({ cursor }) => readText(cursor, anyGraph));
}

function readText(whole: Cursor, anyGraph: boolean): Graph[] {
  const { cases, rest } = takeCommentedCases(whole);
  const found = cases.map(({ at, cursor }) => ({ at, graphs: readText(cursor, anyGraph) }));
  for (const at of inputsIn(rest, cases.length > 0)) {
    found.push({ at, graphs: readGraphs(rest, anyGraph) });
  }
  if (found.length === 0) whole.fail('there is no graph here. Write one like [[2],[1]]', 0);
  return found.sort((a, b) => a.at - b.at).flatMap(({ graphs }) => graphs);
}

function readGraphs(cursor: Cursor, anyGraph: boolean): Graph[] {
  const approved = (draft: Draft): Graph[] => [approve(draft, cursor, anyGraph)];
  if (cursor.peek(/\{\s*[-\d}]/y)) return approved(readLabelled(cursor));
  const start = cursor.at;
  return writtenGraphs(readValue(cursor), start, cursor).flatMap(({ value, at }) => {
    if (typeof value === 'string') return readText(cursor.within(value, at), anyGraph);
    const isList = value instanceof List;
    return approved(isList ? draftAdjacency(value, cursor) : draftReferenced(value, cursor));
  });
}
