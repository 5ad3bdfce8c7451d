import type { Graph } from '../graph';
import { draftAdjacency } from './adjacency';
import { Cursor } from './cursor';
import { approve, type Draft } from './draft';
import { readLabelled } from './labelled';
import { skipProse } from './prose';
import { draftReferenced } from './referenced';
import { Fields, List, readValue, type Value } from './value';

export interface ParseOptions {
  /** What error messages call the text. */
  source?: string;
  /** Admit graphs that are larger than the kata's, directed, or have loops or repeated edges. */
  anyGraph?: boolean;
}

/** Reads every graph in a text, as people paste them. Throws an `InputError` with line and cause. */
export function parseGraphs(text: string, options: ParseOptions = {}): Graph[] {
  const { source = 'text', anyGraph = false } = options;
  const cursor = new Cursor(normalize(text), source);
  const graphs: Graph[] = [];
  for (let role = skipProse(cursor); role; role = skipProse(cursor)) {
    const drafts = readDrafts(cursor);
    if (role === 'output') continue;
    for (const draft of drafts) graphs.push(approve(draft, cursor, anyGraph));
  }
  if (graphs.length === 0) cursor.fail('there is no graph here. Write one like [[2],[1]]', 0);
  return graphs;
}

const LOOKALIKES: Record<string, string> = { '【': '[', '】': ']', '、': ',', '“': '"', '”': '"' };
const FULL_WIDTH_OFFSET = 0xfee0;

/** Undoes what web pages, word processors and East Asian keyboards do to plain text. */
function normalize(text: string): string {
  return text
    .replace(/\r\n?|[\u2028\u2029]/g, '\n')
    .replace(/[\u200b-\u200f\u2060\ufeff]/g, '')
    .replace(/[^\S\n ]/g, ' ')
    .replace(/[！-～]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - FULL_WIDTH_OFFSET))
    .replace(/[【】、“”]/g, (lookalike) => LOOKALIKES[lookalike]);
}

function readDrafts(cursor: Cursor): Draft[] {
  if (cursor.peek(/\{\s*[-\d}]/y)) return [readLabelled(cursor)];
  const at = cursor.at;
  const value = readValue(cursor);
  return (holdsGraphs(value) ? value.items : [value]).map((item) => {
    if (item instanceof List) return draftAdjacency(item, cursor);
    if (item instanceof Fields) return draftReferenced(item, cursor);
    return cursor.fail(`this list of graphs also holds ${JSON.stringify(item)}. Remove it`, at);
  });
}

/** An array of graphs nests one level deeper than a graph does, so `[[]]` is always one graph. */
function holdsGraphs(value: Value): value is List {
  const isGraph = (item: Value): boolean =>
    item instanceof Fields || (item instanceof List && item.items[0] instanceof List);
  return value instanceof List && value.items.some(isGraph);
}
