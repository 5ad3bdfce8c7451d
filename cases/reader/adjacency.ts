import type { Cursor } from './cursor';
import type { Draft } from './draft';
import { List } from './value';

const FORM = 'Write one list of neighbours for each node, like [[2],[1]]';

/** Reads `[[2],[1]]`. */
export function draftAdjacency(list: List, cursor: Cursor): Draft {
  const rows = list.items.map((row, index) => {
    if (!(row instanceof List)) {
      return cursor.fail(`the neighbours of node ${index + 1} are not a list. ${FORM}`, list.at);
    }
    if (!row.items.every((item) => typeof item === 'number')) {
      return cursor.fail(`node ${index + 1} lists something that is no number. ${FORM}`, row.at);
    }
    return { neighbors: row.items, at: row.at };
  });
  return { graph: rows.map(({ neighbors }) => neighbors), places: rows.map(({ at }) => at) };
}
